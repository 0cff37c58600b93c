// Reads a tsconfig and all that it extends.
import type { ConfigFault, FileLookup } from '../../base/file-lookup';
import { dirname, join } from '../../base/paths';
import {
  isObject,
  listOf,
  objectOf,
  offsetOfKey,
  parseJson,
  stringOf,
  stringsOf,
  type JsonObject,
} from '../json';

/** Stands for the folder of the config that is finally used, whichever base spells it. */
export const CONFIG_DIR = '${configDir}';

export const PATH_OPTIONS = ['baseUrl', 'rootDir', 'outDir', 'declarationDir'] as const;
export const PATH_LIST_OPTIONS = ['rootDirs', 'typeRoots'] as const;

const MAX_DEPTH = 100;

/** A config merged with its bases. Paths are absolute or start with `CONFIG_DIR`. */
export interface Layer {
  readonly options: JsonObject;
  /** The folder of the config that sets `paths`. */
  readonly pathsDirectory?: string;
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** Never inherited. */
  readonly references: readonly string[];
  readonly configFiles: readonly string[];
  readonly isIncomplete: boolean;
}

/** The base's path; `pending` where an install or a build will supply it; else undefined. */
export type BaseFinder = (
  directory: string,
  specifier: string,
) => { path: string } | 'pending' | undefined;

const UNKNOWN: Layer = { options: {}, references: [], configFiles: [], isIncomplete: true };

export class ConfigLayers {
  readonly faults: ConfigFault[] = [];
  private readonly layers = new Map<string, Layer>();
  private readonly beingRead = new Set<string>();

  constructor(
    private readonly files: FileLookup,
    private readonly findBase: BaseFinder,
  ) {}

  read(path: string): Layer {
    const known = this.layers.get(path);
    if (known) return known;
    const text = this.files.readText(path);
    if (text === undefined) return UNKNOWN;
    const { json, fault } = parseJson(path, text, 'jsonc');
    if (fault) this.faults.push(fault);

    this.beingRead.add(path);
    const bases = stringsOf(json.extends).map((base) => this.readBase(path, text, base));
    this.beingRead.delete(path);

    const layer = [...bases, ownLayer(path, json, fault !== undefined)].reduce(merge);
    this.layers.set(path, layer);
    return layer;
  }

  private readBase(file: string, text: string, specifier: string): Layer {
    const base = this.findBase(dirname(file), specifier.replaceAll('\\', '/'));
    if (base === 'pending') return UNKNOWN;
    let cause: string;
    if (!base) cause = 'which was not found. Correct the path, or install its package';
    else if (this.beingRead.has(base.path)) cause = 'and so extends itself. Remove the loop';
    else if (this.beingRead.size > MAX_DEPTH) cause = `more than ${MAX_DEPTH} configs deep`;
    else return this.read(base.path);
    const message = `This config extends "${specifier}", ${cause}.`;
    this.faults.push({ file, offset: offsetOfKey(text, 'extends'), message });
    return UNKNOWN;
  }
}

function ownLayer(path: string, json: JsonObject, isBroken: boolean): Layer {
  const directory = dirname(path);
  const anchor = (written: string): string =>
    written.startsWith(CONFIG_DIR) ? written : join(directory, written.replaceAll('\\', '/'));
  const anchorAll = (list: unknown): string[] | undefined =>
    Array.isArray(list) ? stringsOf(list).map(anchor) : undefined;

  const options = { ...objectOf(json.compilerOptions) };
  for (const name of PATH_OPTIONS) {
    const value = options[name];
    if (name in options) options[name] = typeof value === 'string' ? anchor(value) : undefined;
  }
  for (const name of PATH_LIST_OPTIONS) {
    if (name in options) options[name] = anchorAll(options[name]);
  }
  const references = listOf(json.references).map((item) => stringOf(objectOf(item).path));
  return {
    options,
    pathsDirectory: isObject(options.paths) ? directory : undefined,
    files: anchorAll(json.files),
    include: anchorAll(json.include),
    exclude: anchorAll(json.exclude),
    references: stringsOf(references).map(anchor),
    configFiles: [path],
    isIncomplete: isBroken,
  };
}

/** Each option and each list replaces the base's whole. */
function merge(base: Layer, layer: Layer): Layer {
  return {
    options: { ...base.options, ...layer.options },
    pathsDirectory: layer.pathsDirectory ?? base.pathsDirectory,
    files: layer.files ?? base.files,
    include: layer.include ?? base.include,
    exclude: layer.exclude ?? base.exclude,
    references: layer.references,
    configFiles: [...new Set([...layer.configFiles, ...base.configFiles])],
    isIncomplete: base.isIncomplete || layer.isIncomplete,
  };
}
