import { getOrCreate } from '../../base/collections';
import type { ConfigFault, FileLookup } from '../../base/file-lookup';
import { childOf, dirname } from '../../base/paths';
import { objectOf, parseJson, stringOf, type JsonObject } from '../json';
import { DEPENDENCY_FIELDS, type Manifest } from '../manifest';

/** Reads each `package.json` once, and finds the ones that govern a folder. */
export class Manifests {
  readonly faults: ConfigFault[] = [];
  private readonly byDirectory = new Map<string, Manifest | undefined>();
  private readonly chains = new Map<string, readonly Manifest[]>();

  constructor(private readonly files: FileLookup) {}

  /** The manifest in exactly this folder. */
  in(directory: string): Manifest | undefined {
    if (!this.byDirectory.has(directory) && !this.files.kindOf(directory)) return undefined;
    return getOrCreate(this.byDirectory, directory, () => this.read(directory));
  }

  /** The manifests in this folder and above it, nearest first. */
  above(directory: string): readonly Manifest[] {
    const known = this.chains.get(directory);
    if (known) return known;
    const parent = dirname(directory);
    const outer = parent === directory ? [] : this.above(parent);
    const own = this.in(directory);
    const chain = own ? [own, ...outer] : outer;
    // Someone who types a path asks about one missing folder after another.
    if (this.files.kindOf(directory)) this.chains.set(directory, chain);
    return chain;
  }

  /** The package that a folder belongs to, seen through stubs such as `{ "type": "module" }`. */
  ownerOf(directory: string): Manifest | undefined {
    const chain = this.above(directory);
    return chain.find((manifest, index) => !isStub(manifest, chain[index + 1])) ?? chain[0];
  }

  private read(directory: string): Manifest | undefined {
    const path = childOf(directory, 'package.json');
    const text = this.files.kindOf(path) === 'file' ? this.files.readText(path) : undefined;
    if (text === undefined) return undefined;
    const parsed = parseJson(path, text, 'json');
    if (parsed.fault) this.faults.push(parsed.fault);
    const json = parsed.fault ? {} : parsed.json;
    return {
      path,
      directory,
      name: stringOf(json.name),
      version: stringOf(json.version),
      declared: {
        dependencies: rangesOf(json.dependencies),
        devDependencies: rangesOf(json.devDependencies),
        // An entry in `peerDependenciesMeta` alone declares an optional peer of any version.
        peerDependencies: rangesOf({
          ...objectOf(json.peerDependenciesMeta),
          ...objectOf(json.peerDependencies),
        }),
        optionalDependencies: rangesOf(json.optionalDependencies),
      },
      json,
      isBroken: parsed.fault !== undefined,
    };
  }
}

/** The range under which a manifest declares a package, in whichever field. */
export function declaredRange(manifest: Manifest, name: string): string | undefined {
  for (const field of DEPENDENCY_FIELDS) {
    const range = manifest.declared[field].get(name);
    if (range !== undefined) return range;
  }
  return undefined;
}

export function declaredNamesOf({ declared }: Manifest): string[] {
  return DEPENDENCY_FIELDS.flatMap((field) => [...declared[field].keys()]);
}

function rangesOf(field: unknown): Map<string, string> {
  const entries = Object.entries(objectOf(field));
  return new Map(entries.map(([name, range]) => [name, stringOf(range) ?? '*']));
}

/** A stub only steers how its folder is loaded. Some are named after their subpath: `rxjs/ajax`. */
function isStub(manifest: Manifest, outer: Manifest | undefined): boolean {
  if (manifest.isBroken || standsAlone(manifest.json)) return false;
  if (manifest.name === undefined) return true;
  return outer?.name !== undefined && manifest.name.startsWith(`${outer.name}/`);
}

function standsAlone(json: JsonObject): boolean {
  return [...DEPENDENCY_FIELDS, 'workspaces', 'scripts'].some((field) => field in json);
}
