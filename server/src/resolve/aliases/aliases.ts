import { getOrCreate } from '../../base/collections';
import type { FileLookup } from '../../base/file-lookup';
import { basename, childOf, dirname, isInside, join, relative } from '../../base/paths';
import type { ResolverOptions } from '../options';
import { isScript } from '../endings';
import { objectOf, parseJson, stringsOf } from '../json';
import type { Manifest } from '../manifest';
import type { Manifests } from '../packages/manifests';
import { aliasesOfMap, type Alias, type AliasSource } from './alias';
import {
  CONFIG_FOLDERS,
  NESTED_CONFIGS,
  configsNamedIn,
  isConfigFile,
  isForTests,
} from './config-files';
import { ConfigReadings } from './config-readings';
import { frameworkAliases } from './framework-aliases';
import { hasteAliases } from './haste';
import { denoAliasesIn, pageAliasesIn } from './import-map';
import { toolAliases, valuesInJson, type ValuesAt } from './tool-aliases';

interface ToolConfig {
  readonly valuesAt: ValuesAt;
  readonly source: AliasSource;
}

const OUTPUT_KEYS = ['outdir', 'outDir', 'outputDir', 'outfile', 'outFile', 'generatedRouteTree'];

/** The aliases of the settings, of tools' configs and of frameworks. */
export class Aliases {
  readonly fromSettings: readonly Alias[];
  private readonly root: string;
  private readonly files: FileLookup;
  private readonly readings: ConfigReadings;
  private readonly configs = new Map<string, readonly ToolConfig[]>();
  private readonly outputs = new Map<string, readonly string[]>();
  private readonly chains = new Map<string, readonly Alias[]>();

  constructor(
    { root, files, alias, readConfig }: ResolverOptions,
    private readonly manifests: Manifests,
  ) {
    this.root = root;
    this.files = files;
    this.readings = new ConfigReadings(files, readConfig);
    this.fromSettings = aliasesOfMap(alias, root, { origin: 'in the settings', use: 'build' });
  }

  /** Those that apply in a folder, nearest first. */
  above(directory: string): readonly Alias[] {
    return getOrCreate(this.chains, directory, () => {
      const parent = dirname(directory);
      if (basename(directory) === 'node_modules') return [];
      return [
        ...this.configsIn(directory).flatMap(({ valuesAt, source }) => [
          ...toolAliases(valuesAt, directory, source),
          ...hasteAliases(this.files, valuesAt, directory, source),
        ]),
        ...this.importMapsIn(directory),
        ...this.frameworkAliasesIn(directory),
        ...(parent === directory ? [] : this.above(parent)),
      ];
    });
  }

  /** The extensions that bundlers are told to add in a folder. */
  endingsAbove(directory: string): string[] {
    return this.homesOfConfigs(directory)
      .flatMap((folder) => this.configsIn(folder))
      .flatMap(({ valuesAt }) => valuesAt('resolve', 'extensions').flatMap(stringsOf))
      .filter((ending) => ending.startsWith('.'));
  }

  /** The paths that bundlers and their plugins are told to write, as seen from a folder. */
  outputsAbove(directory: string): readonly string[] {
    return getOrCreate(this.outputs, directory, () =>
      this.homesOfConfigs(directory).flatMap((folder) =>
        this.configsIn(folder)
          .flatMap(({ valuesAt }) => stringsOf(OUTPUT_KEYS.flatMap((key) => valuesAt(key))))
          .map((output) => join(folder, output)),
      ),
    );
  }

  private homesOfConfigs(directory: string): string[] {
    return [...new Set([directory, ...this.manifests.above(directory).map((it) => it.directory)])];
  }

  private importMapsIn(directory: string): Alias[] {
    if (!this.isInProject(directory)) return [];
    return [denoAliasesIn, pageAliasesIn].flatMap((read) =>
      read(this.files, directory, (path) => this.sourceOf(path)),
    );
  }

  /** A folder above the root may be huge, so it is listed only where it is part of a project. */
  private isInProject(directory: string): boolean {
    const has = (name: string): boolean => this.files.kindOf(childOf(directory, name)) === 'file';
    return isInside(this.root, directory) || ['package.json', 'deno.json', 'deno.jsonc'].some(has);
  }

  private configsIn(directory: string): readonly ToolConfig[] {
    return getOrCreate(this.configs, directory, () => {
      const manifest = this.manifests.in(directory);
      if (!this.isInProject(directory)) return [];
      const configs = this.configPathsFor(directory, manifest).flatMap((it) => this.readTool(it));
      if (!manifest) return configs;
      const { jest, babel, alias, _moduleAliases } = manifest.json;
      const valuesAt = valuesInJson({ jest, babel, alias, _moduleAliases });
      return [...configs, { valuesAt, source: this.sourceOf(manifest.path) }];
    });
  }

  private configPathsFor(directory: string, manifest: Manifest | undefined): string[] {
    const folders = [
      directory,
      ...(manifest ? CONFIG_FOLDERS.map((it) => join(directory, it)) : []),
    ];
    const scripts = stringsOf(Object.values(objectOf(manifest?.json.scripts)));
    const paths = new Set([
      ...folders.flatMap((folder) => this.configFilesIn(folder)),
      ...stringsOf(NESTED_CONFIGS.map((stem) => this.readings.find(directory, `./${stem}`))),
      ...configsNamedIn(scripts).map((path) => join(directory, path)),
    ]);
    return [...paths].sort((a, b) => Number(isForTests(a)) - Number(isForTests(b)));
  }

  private configFilesIn(folder: string): string[] {
    return this.files
      .namesIn(folder)
      .filter(isConfigFile)
      .map((name) => childOf(folder, name));
  }

  private readTool(path: string): ToolConfig[] {
    if (!isScript(path)) {
      const { json } = parseJson(path, this.files.readText(path) ?? '{}', 'jsonc');
      return [{ valuesAt: valuesInJson(json), source: this.sourceOf(path) }];
    }
    return [...this.readings.withImports(path)].map(([file, reading]) => ({
      valuesAt: (...keys) => reading.valuesAt(...keys),
      source: { ...this.sourceOf(path), origin: this.sourceOf(file).origin },
    }));
  }

  /** They start from a package that uses the framework, or from a folder with a config of its own. */
  private frameworkAliasesIn(directory: string): Alias[] {
    if (this.manifests.above(directory).length === 0) return [];
    if (!this.manifests.in(directory) && this.configFilesIn(directory).length === 0) return [];
    return frameworkAliases(directory, this.manifests);
  }

  private sourceOf(path: string): AliasSource {
    return {
      origin: `in ${relative(this.root, path)}`,
      use: isForTests(path) ? 'fallback' : 'build',
    };
  }
}
