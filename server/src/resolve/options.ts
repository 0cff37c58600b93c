import type { ConfigReader } from '../base/config-reading';
import type { FileLookup } from '../base/file-lookup';

export interface ResolverOptions {
  readonly root: string;
  readonly files: FileLookup;
  /** The `alias` setting. Targets are relative to the root. */
  readonly alias: Readonly<Record<string, string>>;
  readonly readConfig: ConfigReader;
}
