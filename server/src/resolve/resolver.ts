import { getOrCreate } from '../base/collections';
import type { ConfigFault } from '../base/file-lookup';
import { dirname, isInNodeModules, isInside } from '../base/paths';
import type { ImportFact } from '../syntax/facts';
import type { Context } from './context';
import { createContext } from './create-context';
import { refuseIncomplete } from './full-specifier';
import { expandGlob } from './glob/expand-glob';
import { resolveAfterFailure } from './last-resorts';
import type { Manifest } from './manifest';
import type { ResolverOptions } from './options';
import { sourceOf } from './outputs';
import { resolvePackage } from './packages/resolve-package';
import { Probe } from './probe';
import { Request, modeOf } from './request';
import type { Resolution } from './resolution';
import { pathOf } from './resolve-path';
import { resolveReference } from './resolve-reference';
import { resolveBuiltin } from './schemes';
import { Scopes, type Scope } from './scope';
import { isRelative } from './specifier';
import type { Project } from './tsconfig/project';
import { writeSpecifier, type Example } from './write-specifier';

interface Importer {
  readonly path: string;
  readonly directory: string;
  readonly scope: Scope;
}

const EMPTY_GLOB: Resolution = {
  kind: 'unresolved',
  reason: 'No file matches the pattern.',
  excused: true,
};

/**
 * Says where specifiers lead. It reads only what a question needs and remembers everything, so it
 * must be replaced when files come or go, or when a config that it has read changes.
 */
export class Resolver {
  private readonly context: Context;
  private readonly scopes: Scopes;
  private readonly importers = new Map<string, Importer>();
  private lastImporter: Importer | undefined;

  constructor(options: ResolverOptions) {
    this.context = createContext(options);
    this.scopes = new Scopes(this.context);
  }

  resolve(from: string, fact: ImportFact): Resolution {
    if (fact.kind === 'glob') return EMPTY_GLOB;
    const { directory, scope } = this.importerOf(from);
    const key = keyOf(directory, fact.specifier);
    const variant = variantOf(scope, fact);
    const memo =
      variant === undefined ? undefined : (scope.found[variant] ??= new Map<string, Resolution>());
    let resolution = memo?.get(key);
    if (!resolution) {
      const request = new Request(this.context, scope, fact);
      resolution = resolveReference(request, directory, fact.specifier);
      if (!resolution) return resolveAfterFailure(request, this.scopes, from);
      // A virtual module is named by its specifier, which a path as the key does not keep.
      if (resolution.kind !== 'virtual' || key === fact.specifier) memo?.set(key, resolution);
    }
    const isCaptured = resolution.kind === 'file' && resolution.path === from;
    const overruling = isCaptured
      ? this.namesakeOf(scope, fact)
      : refuseIncomplete(this.context, scope, from, fact, resolution);
    return overruling ?? resolution;
  }

  /** The files that a `glob` reference may load, sorted. */
  expandGlob(from: string, fact: ImportFact): string[] {
    return expandGlob(new Request(this.context, this.importerOf(from).scope, fact), from);
  }

  /** The places that are looked at for a reference, in order and in words. */
  explain(from: string, fact: ImportFact): string[] {
    if (fact.kind === 'glob') return [...(fact.patterns ?? [fact.specifier])];
    const { directory, scope } = this.importerOf(from);
    const tried: string[] = [];
    resolveReference(new Request(this.context, scope, fact, { tried }), directory, fact.specifier);
    return [...new Set(tried)];
  }

  /** The patterns of the project's `declare module` blocks. They answer only what nothing else does. */
  setAmbientModules(declaringFiles: ReadonlyMap<string, string>): void {
    this.context.ambient.own = declaringFiles;
  }

  /** The package that a file belongs to, seen through stubs such as `{ "type": "module" }`. */
  manifestOf(path: string): Manifest | undefined {
    return this.context.manifests.ownerOf(dirname(path));
  }

  /** The root's own package, and those of the monorepo that the root is or lies in. */
  workspacePackages(): readonly Manifest[] {
    const { manifests, workspaces, root } = this.context;
    const own = manifests.ownerOf(root);
    return [...new Set([...(own ? [own] : []), ...workspaces.membersAround(root)])];
  }

  /** The config that includes the file, or else the nearest. */
  projectOf(path: string): Project | undefined {
    return this.importerOf(path).scope.config;
  }

  /** The config that includes the file, where the compiler's language server would find it too. */
  discoverableProjectOf(path: string): Project | undefined {
    return this.context.configs.discoverableOwnerOf(path);
  }

  /** `src/index.ts` for `dist/index.js`, built or not. Undefined for what is not output. */
  sourceOf(builtPath: string): string | undefined {
    return sourceOf(this.context, new Probe(this.context, true), builtPath);
  }

  /**
   * How `from` should name `target`, in the style of `like`. Neither file need exist yet. Undefined
   * where the target is in another package that does not offer it.
   */
  specifierFor(from: string, target: string, like: Example): string | undefined {
    return writeSpecifier(this.context, this.scopes.of(from), from, target, like);
  }

  /** The mistakes in the workspace's own configs and manifests, as far as they have been read. */
  faults(): ConfigFault[] {
    const { manifests, configs, workspaces, root } = this.context;
    const isOwn = (file: string): boolean =>
      isInside(root, file) && !isInNodeModules(file.slice(root.length));
    return [...manifests.faults, ...configs.faults, ...workspaces.faults].filter((fault) =>
      isOwn(fault.file),
    );
  }

  private importerOf(path: string): Importer {
    // A file's references come one after another.
    if (this.lastImporter?.path === path) return this.lastImporter;
    this.lastImporter = getOrCreate(this.importers, path, () => ({
      path,
      directory: dirname(path),
      scope: this.scopes.of(path),
    }));
    return this.lastImporter;
  }

  /** Under `baseUrl`, a `src/redis.ts` that imports `redis` means the package and not itself. */
  private namesakeOf(scope: Scope, fact: ImportFact): Resolution | undefined {
    const request = new Request(this.context, scope, fact);
    return resolveBuiltin(request, fact.specifier) ?? resolvePackage(request, fact.specifier);
  }
}

/** Specifiers with the same key lead to the same place from anywhere in a scope. */
function keyOf(directory: string, specifier: string): string {
  const hidesPath = /[!:\\]/.test(specifier) && specifier.includes('.');
  if (hidesPath) return `${directory}\0${specifier}`;
  return isRelative(specifier) ? pathOf(directory, specifier) : specifier;
}

/** Tells apart the requests that may have different answers. Undefined for the rarest kinds. */
function variantOf(scope: Scope, fact: ImportFact): number | undefined {
  if (fact.kind === 'url' || fact.kind === 'reference') return undefined;
  if (scope.isCompiled && fact.specifier.startsWith('.')) return 0;
  const isRequire = modeOf(scope, fact) === 'require';
  return Number(isRequire) + 2 * Number(fact.typeOnly) + 4 * Number(fact.kind === 'require');
}
