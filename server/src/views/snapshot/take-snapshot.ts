import { compareText, getOrCreate, groupBy } from '../../base/collections';
import { basename } from '../../base/paths';
import { positionAt } from '../../base/positions';
import type { Graph } from '../../graph/graph';
import type { Edge, Module } from '../../graph/module';
import { moduleBehind } from '../../graph/exports';
import type { ViewSource } from '../source';
import {
  FLAGS,
  type EdgeRow,
  type ExportRow,
  type ImportRow,
  type ModuleRow,
  type PositionRow,
  type Snapshot,
} from './snapshot';

export async function takeSnapshot(source: ViewSource): Promise<Snapshot> {
  const { graph } = source;
  const modules = [...graph.modules()].sort((a, b) => compareText(a.path, b.path));
  const indexes = new Map(modules.map(({ path }, index) => [path, index]));
  const indexOf = (target: string): number => getOrCreate(indexes, target, () => indexes.size);
  const edgeRow = (edge: Edge): EdgeRow => [
    indexOf(edge.from),
    graph.get(edge.from)?.edges.indexOf(edge) ?? -1,
  ];

  const moduleRows = modules.map((module) => moduleRow(graph, module, indexOf));
  const ids = [...indexes.keys()].map((target) => graph.idOf(target));
  const entryPoints = source.entryPoints();
  return {
    name: basename(graph.root),
    ids,
    modules: moduleRows,
    tests: ids.flatMap((id, index) => (source.isTest(id) ? [index] : [])),
    entryPoints: modules.flatMap(({ path }, index) => {
      const reason = entryPoints.get(path);
      return reason === undefined ? [] : [[index, reason] as const];
    }),
    packageFolders: source.packageFolders().map((folder) => graph.idOf(folder)),
    cycles: source.cycles().map(({ files, edges, crashes, cuts }) => ({
      files: files.map(indexOf),
      edges: edges.map(edgeRow),
      crashes,
      cuts: cuts.map(({ edge, why }) => [edgeRow(edge), why]),
    })),
    problems: source.problems.map(({ file, rule, severity, message, line, column }) => ({
      file: graph.idOf(file),
      rule,
      severity,
      message,
      line,
      column,
    })),
    jobs: (await source.jobs()).map((job) => ({ ...job, file: graph.idOf(job.file) })),
  };
}

function moduleRow(graph: Graph, module: Module, indexOf: (target: string) => number): ModuleRow {
  const { imports, exports, exportsAreComplete, lineStarts } = module.facts;
  const edgesByFact = groupBy(module.edges, ({ fact }) => fact);
  function at(offset: number): PositionRow {
    const { line, column } = positionAt(lineStarts, offset);
    return [line, column];
  }

  const importRows = imports.map((fact): ImportRow => {
    const edges = edgesByFact.get(fact) ?? [];
    const namesWhere = (typeOnly: boolean): string[] =>
      fact.bindings.flatMap((binding) => (binding.typeOnly === typeOnly ? binding.imported : []));
    const row = [
      edges.map(({ to }) => (to === undefined ? -1 : indexOf(to))),
      fact.specifier,
      fact.kind,
      (fact.typeOnly ? FLAGS.typeOnly : 0) |
        (fact.star ? FLAGS.star : 0) |
        (fact.lazy ? FLAGS.lazy : 0) |
        (edges.some((edge) => moduleBehind(graph, edge)) ? 0 : FLAGS.hidesExports),
      [at(fact.start), at(fact.statementStart), at(fact.statementEnd)],
      namesWhere(false),
      namesWhere(true),
    ] as const;
    return fact.members ? [...row, fact.members] : row;
  });
  const exportRows = exports.map(({ name, kind, typeOnly, declarationStart, from }): ExportRow => {
    const row = [name, kind, typeOnly ? FLAGS.typeOnly : 0, at(declarationStart)] as const;
    return from ? [...row, [from.index, from.name]] : row;
  });
  return [importRows, exportRows, exportsAreComplete];
}
