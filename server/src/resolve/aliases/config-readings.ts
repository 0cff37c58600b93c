import { getOrCreate } from '../../base/collections';
import type { ConfigReader, ConfigReading } from '../../base/config-reading';
import type { FileLookup } from '../../base/file-lookup';
import { dirname, join } from '../../base/paths';
import { isScript, withoutEnding } from '../endings';
import { isRelative } from '../specifier';

const ENDINGS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '/index.ts', '/index.js'];

/** Without one of these, a config can neither have nor import anything that bears on resolution. */
const MAY_MATTER =
  /alias|module[NPD-]|odules['"]?\s*[:.=]|extensions|externals|srcDir|\blib:|['"]\.\.?\//i;

/** A specifier by which one config takes in another. */
const SHARED_CONFIG = /config|alias|base|common|shared|webpack|vite/i;
const MAX_SHARED = 10;

/** A config this long is generated code that happens to have a config's name. */
const MAX_LENGTH = 200_000;

/** Parses JavaScript configs, each once. */
export class ConfigReadings {
  private readonly readings = new Map<string, ConfigReading | undefined>();

  constructor(
    private readonly files: FileLookup,
    private readonly readConfig: ConfigReader,
  ) {}

  /** The config and the shared configs that it imports, by path. */
  withImports(path: string): Map<string, ConfigReading> {
    const found = new Map<string, ConfigReading>();
    const paths = new Set(MAY_MATTER.test(this.files.readText(path) ?? '') ? [path] : []);
    for (const current of paths) {
      const reading = this.read(current);
      if (!reading) continue;
      found.set(current, reading);
      for (const specifier of reading.imports.filter((it) => SHARED_CONFIG.test(it))) {
        const imported = this.find(dirname(current), specifier);
        if (imported !== undefined && paths.size < MAX_SHARED) paths.add(imported);
      }
    }
    return found;
  }

  /** The script that a relative specifier names. */
  find(directory: string, specifier: string): string | undefined {
    if (!isRelative(specifier)) return undefined;
    const path = join(directory, specifier);
    const stem = isScript(path) ? withoutEnding(path) : path;
    const candidates = [
      ...(isScript(path) ? [path] : []),
      ...ENDINGS.map((ending) => stem + ending),
    ];
    return candidates.find((candidate) => this.files.kindOf(candidate) === 'file');
  }

  private read(path: string): ConfigReading | undefined {
    return getOrCreate(this.readings, path, () => {
      const text = this.files.readText(path);
      if (text === undefined || text.length > MAX_LENGTH) return undefined;
      return this.readConfig(path, text, (specifier) => {
        const imported = this.find(dirname(path), specifier);
        return imported === undefined ? undefined : this.read(imported);
      });
    });
  }
}
