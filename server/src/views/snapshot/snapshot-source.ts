// Rebuilds a graph from a snapshot, so that the exported page runs the very views of the editor.
import { isAbsolute, join } from '../../base/paths';
import { Graph } from '../../graph/graph';
import type { Edge, Module } from '../../graph/module';
import type { Resolution } from '../../resolve/resolution';
import type { Binding, ExportFact, ImportFact } from '../../syntax/facts';
import { isFileId } from '../ids';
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

/** The page has no text. Giving every line this length turns a position into an offset and back. */
const LINE_LENGTH = 2 ** 30;

export function sourceOfSnapshot(snapshot: Snapshot): ViewSource {
  const graph = new Graph(rootFor(snapshot.ids));
  const pathOf = (id: string): string => (isFileId(id) ? join(graph.root, id) : id);
  const targets = snapshot.ids.map(pathOf);
  const targetAt = (index: number): string => targets[index] ?? '';
  const lineStarts = Array.from({ length: lastLineOf(snapshot) }, (_, line) => line * LINE_LENGTH);
  for (const [index, row] of snapshot.modules.entries()) {
    graph.set(moduleOf(targetAt(index), row, targets, lineStarts));
  }

  const edgeAt = ([module, index]: EdgeRow): Edge[] =>
    graph.get(targetAt(module))?.edges.slice(index, index + 1) ?? [];
  const cycles = snapshot.cycles.map(({ files, edges, crashes, cuts }) => ({
    files: files.map(targetAt),
    edges: edges.flatMap(edgeAt),
    crashes,
    cuts: cuts.flatMap(([row, why]) => edgeAt(row).map((edge) => ({ edge, why }))),
  }));
  const tests = new Set(snapshot.tests.map((index) => snapshot.ids[index]));
  const entryPoints = new Map(snapshot.entryPoints.map(([index, why]) => [targetAt(index), why]));
  const jobs = snapshot.jobs.map((job) => ({ ...job, file: pathOf(job.file) }));
  return {
    graph,
    isPartial: false,
    problems: snapshot.problems.map((problem) => ({ ...problem, file: pathOf(problem.file) })),
    entryPoints: () => entryPoints,
    packageFolders: () => snapshot.packageFolders.map(pathOf),
    cycles: () => cycles,
    isTest: (id) => tests.has(id),
    load: () => Promise.resolve(),
    insideOf: () => Promise.resolve(undefined),
    jobs: (path) => Promise.resolve(jobs.filter(({ file }) => file === (path ?? file))),
  };
}

/** A made-up root, deep enough for the ids that climb out of it. No file name holds a NUL. */
function rootFor(ids: readonly string[]): string {
  const climbs = ids.map((id) => (isAbsolute(id) ? 0 : id.split('../').length));
  return '/\0'.repeat(climbs.reduce((most, climb) => Math.max(most, climb), 1));
}

function lastLineOf({ modules }: Snapshot): number {
  let last = 1;
  for (const [imports, exports] of modules) {
    for (const [, , , , positions] of imports) last = Math.max(last, positions[2][0]);
    for (const [, , , [line]] of exports) last = Math.max(last, line);
  }
  return last;
}

function moduleOf(
  path: string,
  [importRows, exportRows, exportsAreComplete]: ModuleRow,
  targets: readonly string[],
  lineStarts: readonly number[],
): Module {
  const imports: ImportFact[] = [];
  const edges: Edge[] = [];
  for (const row of importRows) {
    const [targetIndexes, , , flags] = row;
    const fact = importOf(row);
    imports.push(fact);
    for (const to of targetIndexes.map((index) => targets[index])) {
      edges.push({ from: path, to, fact, resolution: resolutionOf(to, flags) });
    }
  }
  return {
    path,
    edges,
    checked: true,
    facts: {
      format: 'esm',
      imports,
      exports: exportRows.map(exportOf),
      exportsAreComplete,
      declaredModules: [],
      declaresGlobals: false,
      hasShebang: false,
      issues: [],
      suppressions: [],
      lineStarts,
    },
  };
}

function importOf(row: ImportRow): ImportFact {
  const [, specifier, kind, flags, [at, statement, statementEnd], names, typeNames, members] = row;
  const start = offsetOf(at);
  const bind = (imported: string, typeOnly: boolean): Binding => ({
    imported,
    local: imported,
    typeOnly,
    start,
    end: start,
    localStart: start,
  });
  return {
    specifier,
    kind,
    start,
    end: start,
    statementStart: offsetOf(statement),
    statementEnd: offsetOf(statementEnd),
    typeOnly: (flags & FLAGS.typeOnly) !== 0,
    star: (flags & FLAGS.star) !== 0 || undefined,
    lazy: (flags & FLAGS.lazy) !== 0 || undefined,
    bindings: [
      ...names.map((name) => bind(name, false)),
      ...typeNames.map((name) => bind(name, true)),
    ],
    members,
  };
}

function exportOf([name, kind, flags, declaration, from]: ExportRow): ExportFact {
  const start = offsetOf(declaration);
  return {
    name,
    kind,
    typeOnly: (flags & FLAGS.typeOnly) !== 0,
    from: from && { index: from[0], name: from[1] },
    start,
    end: start,
    declarationStart: start,
    declarationEnd: start,
    statementStart: start,
  };
}

/** Views ask no more of a resolution than whether it gives a module's exports. */
function resolutionOf(to: string | undefined, flags: number): Resolution {
  const givesExports = to !== undefined && (flags & FLAGS.hidesExports) === 0;
  return givesExports ? { kind: 'file', path: to, reason: '' } : { kind: 'unresolved', reason: '' };
}

function offsetOf([line, column]: PositionRow): number {
  return (line - 1) * LINE_LENGTH + column - 1;
}
