import { getOrCreate } from '../base/collections';
import { basename, dirname, extname } from '../base/paths';
import { holdsAliases } from './aliases/config-files';
import type { Context } from './context';
import { isScript, isTypeScript } from './endings';
import type { Manifest } from './manifest';
import { isDeclared } from './packages/expected';
import type { Resolution } from './resolution';
import type { Config } from './tsconfig/config';

export type Mode = 'import' | 'require';

/** What resolution depends on, apart from the importer's folder. Many files share one. */
export interface Scope {
  /** The nearest folder that can change where a name leads: one with a manifest or a config, say. */
  readonly directory: string;
  readonly config: Config | undefined;
  /** The package that the files belong to. */
  readonly manifest: Manifest | undefined;
  /** The compiler reads these files, so its choice of file comes before Node's. */
  readonly isCompiled: boolean;
  /** What an `import` statement becomes when it runs. */
  readonly mode: Mode;
  /** React Native's files for each platform are in use. */
  readonly hasPlatforms: boolean;
  /** What has been found from here, by the kind of request and the name or absolute path. */
  readonly found: Map<string, Resolution>[];
}

const LANDMARKS = new Set([
  ...['package.json', 'node_modules', 'pnpm-workspace.yaml', 'lerna.json'],
  // The root of a site, from which a dev server reads absolute paths.
  'index.html',
]);

export class Scopes {
  private readonly anchors = new Map<string, string>();
  private readonly scopes = new Map<string, Scope>();

  constructor(private readonly context: Context) {}

  of(path: string, config = this.context.configs.ownerOf(path)): Scope {
    const directory = this.anchorOf(dirname(path));
    const key = `${extname(path)}\0${directory}\0${config?.configPath}`;
    return getOrCreate(this.scopes, key, () => ({
      directory,
      config,
      manifest: this.context.manifests.ownerOf(directory),
      isCompiled:
        isTypeScript(path) || (config !== undefined && (config.allowsJs || !isScript(path))),
      mode: this.modeOf(path, directory, config),
      hasPlatforms: ['react-native', 'expo'].some((name) =>
        isDeclared(this.context, directory, name),
      ),
      found: [],
    }));
  }

  private modeOf(path: string, directory: string, config: Config | undefined): Mode {
    if (/\.c[jt]s$/.test(path)) return 'require';
    if (!config || !isTypeScript(path) || path.endsWith('.mts')) return 'import';
    if (config.strategy !== 'node16') return config.emitsCommonJs ? 'require' : 'import';
    const [nearest] = this.context.manifests.above(directory);
    return nearest?.json.type === 'module' ? 'import' : 'require';
  }

  private anchorOf(directory: string): string {
    return getOrCreate(this.anchors, directory, () => {
      const parent = dirname(directory);
      const isAnchor =
        parent === directory ||
        directory === this.context.root ||
        basename(parent) === 'node_modules' ||
        this.context.files
          .namesIn(directory)
          .some((name) => LANDMARKS.has(name) || holdsAliases(name));
      return isAnchor ? directory : this.anchorOf(parent);
    });
  }
}
