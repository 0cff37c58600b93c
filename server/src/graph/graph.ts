import { getOrCreate } from '../base/collections';
import { isAbsolute, join, relative } from '../base/paths';
import type { Edge, Module } from './module';

type Derivation<T> = (graph: Graph) => T;

const NO_EDGES: ReadonlySet<Edge> = new Set();

/** The source files that have been read, and their edges both ways. */
export class Graph {
  private readonly modulesByPath = new Map<string, Module>();
  private readonly edgesByTarget = new Map<string, Set<Edge>>();
  private readonly derivedValues = new Map<Derivation<unknown>, unknown>();
  private readonly shapeValues = new Map<Derivation<unknown>, unknown>();

  constructor(readonly root: string) {}

  get size(): number {
    return this.modulesByPath.size;
  }

  get(path: string | undefined): Module | undefined {
    return path === undefined ? undefined : this.modulesByPath.get(path);
  }

  /** In no particular order: sort whatever users see. */
  modules(): IterableIterator<Module> {
    return this.modulesByPath.values();
  }

  /** Everything that an edge leads to: files, assets, packages, built-ins and virtual modules. */
  targets(): IterableIterator<string> {
    return this.edgesByTarget.keys();
  }

  /** In no particular order. */
  edgesTo(target: string): ReadonlySet<Edge> {
    return this.edgesByTarget.get(target) ?? NO_EDGES;
  }

  /** The name that users see: a path relative to the root, or `npm:…` and its like unchanged. */
  idOf(target: string): string {
    return isAbsolute(target) ? relative(this.root, target) : target;
  }

  /** The inverse of `idOf`. Undefined for an id that is not in the graph. */
  targetWithId(id: string): string | undefined {
    const has = (key: string): boolean =>
      this.modulesByPath.has(key) || this.edgesByTarget.has(key);
    return [join(this.root, id), id].find(has);
  }

  set(module: Module): void {
    const previous = this.modulesByPath.get(module.path);
    if (previous) this.unlink(previous);
    this.modulesByPath.set(module.path, module);
    for (const edge of module.edges) {
      if (edge.to !== undefined) {
        getOrCreate(this.edgesByTarget, edge.to, () => new Set()).add(edge);
      }
    }
    this.forgetDerived(previous !== undefined && haveSameShape(previous, module));
  }

  delete(path: string): void {
    const module = this.modulesByPath.get(path);
    if (!module) return;
    this.unlink(module);
    this.modulesByPath.delete(path);
    this.forgetDerived(false);
  }

  /** Calls `derive` once, and again only after the graph has changed. */
  derived<T>(derive: Derivation<T>): T {
    return getOrCreate(this.derivedValues, derive, () => derive(this)) as T;
  }

  /**
   * Like `derived`, but the value outlives edits that keep each edge's target, kind, `typeOnly` and
   * `lazy`. So it must hold paths, never modules or edges.
   */
  derivedFromShape<T>(derive: Derivation<T>): T {
    return getOrCreate(this.shapeValues, derive, () => derive(this)) as T;
  }

  private unlink(module: Module): void {
    for (const edge of module.edges) {
      if (edge.to === undefined) continue;
      const edges = this.edgesByTarget.get(edge.to);
      edges?.delete(edge);
      if (edges?.size === 0) this.edgesByTarget.delete(edge.to);
    }
  }

  private forgetDerived(keepsShape: boolean): void {
    // `clear` allocates even on an empty map, and a scan comes here once a file.
    if (this.derivedValues.size > 0) this.derivedValues.clear();
    if (!keepsShape && this.shapeValues.size > 0) this.shapeValues.clear();
  }
}

function haveSameShape(a: Module, b: Module): boolean {
  if (a.checked !== b.checked || a.edges.length !== b.edges.length) return false;
  return a.edges.every(({ to, fact }, index) => {
    const other = b.edges[index];
    return (
      other !== undefined &&
      other.to === to &&
      other.fact.kind === fact.kind &&
      other.fact.typeOnly === fact.typeOnly &&
      other.fact.lazy === fact.lazy
    );
  });
}
