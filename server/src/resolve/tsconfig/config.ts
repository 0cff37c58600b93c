import { basename, dirname, join } from '../../base/paths';
import { isScript, isTypeScript } from '../endings';
import { isObject, stringOf, stringsOf } from '../json';
import { CONFIG_DIR, PATH_LIST_OPTIONS, PATH_OPTIONS, type Layer } from './config-layers';
import { excludeMatcher, includeMatcher } from './file-specs';
import type { CompilerOptions, Project } from './project';

/** The `moduleResolution`. Where it is `unstated`, versions of the compiler differ. */
type Strategy = 'classic' | 'node10' | 'node16' | 'bundler' | 'unstated';

/** A project, with what only resolution needs to know of it. */
export class Config implements Project {
  readonly directory: string;
  readonly options: CompilerOptions;
  readonly configFiles: readonly string[];
  readonly isIncomplete: boolean;
  readonly strategy: Strategy;
  readonly emitsCommonJs: boolean;
  readonly allowsJs: boolean;
  readonly pathPatterns: readonly string[];
  readonly references: readonly string[];
  /** `files` and `include`. Undefined where neither is given. */
  readonly inputs: readonly string[] | undefined;
  private matches?: (path: string) => boolean;

  constructor(
    readonly configPath: string,
    private readonly layer: Layer,
  ) {
    this.directory = dirname(configPath);
    this.options = this.finishOptions();
    this.configFiles = layer.configFiles;
    this.isIncomplete = layer.isIncomplete;
    const module = stringOf(this.options.module)?.toLowerCase() ?? '';
    this.strategy = strategyOf(stringOf(this.options.moduleResolution)?.toLowerCase(), module);
    this.emitsCommonJs = module === 'commonjs';
    this.allowsJs = (this.options.allowJs ?? this.options.checkJs) === true;
    this.pathPatterns = Object.keys(this.options.paths ?? {});
    this.references = this.placeAll(layer.references).map((path) =>
      path.endsWith('.json') ? path : join(path, 'tsconfig.json'),
    );
    const { files, include } = layer;
    this.inputs = (files ?? include) && this.placeAll([...(files ?? []), ...(include ?? [])]);
  }

  includes(path: string): boolean {
    if (!this.allowsJs && isScript(path) && !isTypeScript(path)) return false;
    this.matches ??= this.createMatcher();
    return this.matches(path);
  }

  private createMatcher(): (path: string) => boolean {
    const { files, include, exclude } = this.layer;
    const listed = new Set(this.placeAll(files ?? []));
    const outputs = stringsOf([this.options.outDir, this.options.declarationDir]);
    const everything = files ? [] : [join(this.directory, '**/*')];
    const isIncluded = includeMatcher(this.placeAll(include ?? everything));
    const isExcluded = excludeMatcher(this.placeAll(exclude ?? outputs));
    return (path) => listed.has(path) || (isIncluded(path) && !isExcluded(path));
  }

  private finishOptions(): CompilerOptions {
    const isForJs = basename(this.configPath) === 'jsconfig.json';
    const options: Record<string, unknown> = isForJs ? { allowJs: true } : {};
    for (const [name, value] of Object.entries(this.layer.options)) {
      // `null` takes back what a base has set.
      if (value !== null && value !== undefined) options[name] = value;
    }
    for (const name of PATH_OPTIONS) {
      if (name in options) [options[name]] = this.placeAll(stringsOf(options[name]));
    }
    for (const name of PATH_LIST_OPTIONS) {
      if (name in options) options[name] = this.placeAll(stringsOf(options[name]));
    }
    const { paths, ...others } = options;
    if (!isObject(paths)) return others;
    const base = stringOf(options.baseUrl) ?? this.layer.pathsDirectory;
    const entries = Object.entries(paths).map(
      ([pattern, targets]) => [pattern, this.placeAll(stringsOf(targets), base)] as const,
    );
    return { ...others, paths: Object.fromEntries(entries) };
  }

  private placeAll(paths: readonly string[], base = this.directory): string[] {
    return paths.map((written) => {
      const path = written.replaceAll('\\', '/');
      if (!path.startsWith(CONFIG_DIR)) return join(base, path);
      return join(this.directory, `./${path.slice(CONFIG_DIR.length)}`);
    });
  }
}

function strategyOf(stated: string | undefined, module: string): Strategy {
  if (stated === 'node' || stated === 'node10') return 'node10';
  if (stated === 'classic' || stated === 'bundler') return stated;
  if ((stated ?? module).startsWith('node')) return 'node16';
  if (['amd', 'umd', 'system', 'none'].includes(module)) return 'classic';
  return module === 'preserve' ? 'bundler' : 'unstated';
}
