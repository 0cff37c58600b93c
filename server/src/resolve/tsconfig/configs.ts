import { getOrCreate } from '../../base/collections';
import type { ConfigFault, FileLookup } from '../../base/file-lookup';
import { basename, childOf, dirname, isInside } from '../../base/paths';
import { Config } from './config';
import { ConfigLayers, type BaseFinder } from './config-layers';

const MAIN_NAMES = ['tsconfig.json', 'jsconfig.json'];
const CONFIG_NAME = /^[jt]sconfig.*\.json$/;
const OTHER_NAME = /^tsconfig[.-].+\.json$/;

/** The configs in one folder, linked to the next folder above that has any. */
interface Level {
  readonly directory: string;
  readonly main: readonly string[];
  /** Such as `tsconfig.test.json`, which the compiler reads only when told to. */
  readonly others: readonly string[];
  readonly outer: Level | undefined;
}

/** Finds the config that owns a file, as the compiler's language server does. */
export class Configs {
  private readonly layers: ConfigLayers;
  private readonly byPath = new Map<string, Config>();
  private readonly levels = new Map<string, Level | undefined>();
  private readonly families = new Map<Level, readonly Config[]>();

  constructor(
    private readonly root: string,
    private readonly files: FileLookup,
    findBase: BaseFinder,
  ) {
    this.layers = new ConfigLayers(files, findBase);
  }

  get faults(): readonly ConfigFault[] {
    return this.layers.faults;
  }

  /** The first config that includes the file, or else the nearest. */
  ownerOf(path: string): Config | undefined {
    const nearest = this.levelAt(dirname(path));
    const isOnlyLevel = nearest !== undefined && !nearest.outer && nearest.others.length === 0;
    if (isOnlyLevel && this.familyOf(nearest).length === 1) return this.familyOf(nearest)[0];
    const discoverable = this.discoverableOwnerOf(path);
    if (discoverable) return discoverable;
    let fallback: Config | undefined;
    for (let level = nearest; level; level = level.outer) {
      fallback ??= this.familyOf(level)[0];
      // One that names no inputs is a base for others, although it would include everything.
      const owner = this.readAll(level.others).find((it) => it.inputs && it.includes(path));
      if (owner) return owner;
    }
    return fallback;
  }

  /** The config that includes the file, among those that an editor finds unaided. */
  discoverableOwnerOf(path: string): Config | undefined {
    let hasLeftPackage = false;
    for (let level = this.levelAt(dirname(path)); level; level = level.outer) {
      const family = this.familyOf(level);
      // A config that includes everything by default does not take files from a package's own.
      const owner = family.find((it) => (!hasLeftPackage || it.inputs) && it.includes(path));
      if (owner) return this.delegateOf(owner, path) ?? owner;
      hasLeftPackage ||= family.length > 0 && this.isPackage(level.directory);
    }
    return undefined;
  }

  /** Other configs whose aliases may be meant: those that include the file, or all if none does. */
  alternativesFor(path: string): Config[] {
    const all = new Set<Config>();
    for (let level = this.levelAt(dirname(path)); level; level = level.outer) {
      for (const config of this.allAt(level)) all.add(config);
    }
    const owner = this.ownerOf(path);
    const others = [...all].filter((config) => config !== owner);
    if (!owner?.includes(path)) return others;
    // A config that includes the file leaves no doubt, unless a nearer one has merely left it out.
    const isNearer = (config: Config): boolean =>
      !isInside(config.directory, owner.directory) && isInside(config.directory, path);
    return others.filter((config) => isNearer(config) || (config.inputs && config.includes(path)));
  }

  /** The configs in exactly this folder, and those that they refer to. */
  in(directory: string): readonly Config[] {
    const level = this.levelAt(directory);
    return level?.directory === directory ? this.allAt(level) : [];
  }

  /** A file that a referenced project includes is compiled there, not by the one that refers. */
  private delegateOf(config: Config, path: string): Config | undefined {
    if (config.references.length === 0) return undefined;
    return this.readAll(config.references).find((referenced) => referenced.includes(path));
  }

  private allAt(level: Level): Config[] {
    return [...new Set([...this.familyOf(level), ...this.readAll(level.others)])];
  }

  private levelAt(directory: string): Level | undefined {
    if (this.levels.has(directory)) return this.levels.get(directory);
    const level = this.findLevelAt(directory);
    // Someone who types a path asks about one missing folder after another.
    if (this.files.kindOf(directory)) this.levels.set(directory, level);
    return level;
  }

  private findLevelAt(directory: string): Level | undefined {
    // A package's files are never part of the project that installed it.
    if (basename(directory) === 'node_modules') return undefined;
    const parent = dirname(directory);
    const outer = parent === directory ? undefined : this.levelAt(parent);
    const names = this.configNamesIn(directory);
    if (names.length === 0) return outer;
    const pathOf = (name: string): string => childOf(directory, name);
    const main = MAIN_NAMES.filter((name) => names.includes(name)).map(pathOf);
    const others = names.filter((name) => OTHER_NAME.test(name)).map(pathOf);
    return { directory, main, others, outer };
  }

  private isPackage(directory: string): boolean {
    return this.files.kindOf(childOf(directory, 'package.json')) === 'file';
  }

  private configNamesIn(directory: string): string[] {
    const has = (name: string): boolean => this.files.kindOf(childOf(directory, name)) === 'file';
    // A folder above the root may be huge, so it is listed only where it is part of a project.
    if (!isInside(this.root, directory) && !this.isPackage(directory)) {
      return MAIN_NAMES.filter(has);
    }
    return this.files.namesIn(directory).filter((name) => CONFIG_NAME.test(name));
  }

  /** The main configs and all that they refer to. */
  private familyOf(level: Level): readonly Config[] {
    return getOrCreate(this.families, level, () => {
      const family = new Set(this.readAll(level.main));
      for (const config of family) {
        for (const referenced of this.readAll(config.references)) family.add(referenced);
      }
      return [...family];
    });
  }

  private readAll(paths: readonly string[]): Config[] {
    return paths
      .filter((path) => this.files.kindOf(path) === 'file')
      .map((path) =>
        getOrCreate(this.byPath, path, () => new Config(path, this.layers.read(path))),
      );
  }
}
