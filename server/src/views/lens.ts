import { compareText, getOrCreate, groupBy } from '../base/collections';
import { join } from '../base/paths';
import { positionAt, type Position } from '../base/positions';
import type { Graph } from '../graph/graph';
import type { Edge } from '../graph/module';
import type { Place, ViewOptions, ViewQuery } from '../protocol/views';
import { fileFilter } from './file-filter';
import { isFileId, isPackageId } from './ids';
import { directLink, edgesThatMayReach, isTypeOnly, linksThroughBarrels, type Link } from './links';
import { DEFAULT_LIMIT, DEFAULT_OPTIONS } from './options';
import type { SourceProblem, ViewSource } from './source';

const problemIndexes = new WeakMap<readonly SourceProblem[], Map<string, SourceProblem[]>>();

/** The graph as one query sees it: through its filters, and with its folders open or closed. */
export class Lens {
  readonly graph: Graph;
  readonly options: ViewOptions;
  readonly limit: number;
  /** The targets that a filter has turned away so far. */
  readonly hidden = new Set<string>();
  private readonly opened: ReadonlySet<string>;
  private readonly closed: ReadonlySet<string>;
  private readonly matchesGlob: (id: string) => boolean;
  private readonly ids = new Map<string, string>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    readonly source: ViewSource,
    query: ViewQuery,
  ) {
    this.graph = source.graph;
    this.options = { ...DEFAULT_OPTIONS, ...query.options };
    this.limit = query.limit ?? DEFAULT_LIMIT;
    this.opened = new Set(query.opened);
    this.closed = new Set(query.closed);
    this.matchesGlob = fileFilter(this.options.glob);
  }

  idOf(target: string): string {
    return getOrCreate(this.ids, target, () => this.graph.idOf(target));
  }

  /** The target with this id, read ahead of the scan if need be. */
  async find(id: string): Promise<string | undefined> {
    if (isFileId(id)) {
      await this.source.load(join(this.graph.root, id), this.options.throughBarrels);
    }
    return this.graph.targetWithId(id);
  }

  isOpen(key: string, byDefault = false): boolean {
    return byDefault ? !this.closed.has(key) : this.opened.has(key);
  }

  shows(target: string): boolean {
    return getOrCreate(this.verdicts, target, () => {
      const isShown = this.passesFilters(this.idOf(target));
      if (!isShown) this.hidden.add(target);
      return isShown;
    });
  }

  /** Whether a walk over the graph may take this edge. */
  follows(edge: Edge): boolean {
    return this.showsKindOf(directLink(edge)) && this.shows(edge.from);
  }

  /** In source order. */
  linksFrom(path: string): Link[] {
    const edges = this.graph.get(path)?.edges ?? [];
    return this.linksOf(edges).filter((link) => this.showsKindOf(link) && this.shows(link.to));
  }

  /** Sorted by file. */
  linksTo(target: string): Link[] {
    const edges = this.options.throughBarrels
      ? edgesThatMayReach(this.graph, target)
      : this.graph.edgesTo(target);
    return this.linksOf([...edges])
      .filter((link) => link.to === target && this.showsKindOf(link) && this.shows(link.edge.from))
      .sort((a, b) => compareText(a.edge.from, b.edge.from));
  }

  placeOf(path: string, offset: number): Required<Place> {
    const lineStarts = this.graph.get(path)?.facts.lineStarts ?? [];
    return { id: this.idOf(path), position: positionAt(lineStarts, offset) };
  }

  /** As the last check found it. A search for cycles after each edit would hold the view up. */
  isCyclic(edge: Edge): boolean {
    return this.problemsIn(edge.from).some(
      (problem) => problem.rule === 'import-cycle' && this.covers(edge, problem),
    );
  }

  problemsIn(path: string): readonly SourceProblem[] {
    const index = getOrCreate(problemIndexes, this.source.problems, (problems) =>
      groupBy(problems, (problem) => problem.file),
    );
    return index.get(path) ?? [];
  }

  /** Whether a position in the importer lies in the edge's statement. */
  covers({ from, fact }: Edge, { line, column }: Position): boolean {
    const lineStart = this.graph.get(from)?.facts.lineStarts[line - 1];
    if (lineStart === undefined) return false;
    const offset = lineStart + column - 1;
    return fact.statementStart <= offset && offset < fact.statementEnd;
  }

  private linksOf(edges: readonly Edge[]): Link[] {
    if (!this.options.throughBarrels) return edges.map(directLink);
    return edges.flatMap((edge) => linksThroughBarrels(this.graph, edge));
  }

  private showsKindOf(link: Link): boolean {
    return this.options.typeOnly || !isTypeOnly(link);
  }

  private passesFilters(id: string): boolean {
    if (!isFileId(id)) return this.options.packages || !isPackageId(id);
    return (this.options.tests || !this.source.isTest(id)) && this.matchesGlob(id);
  }
}
