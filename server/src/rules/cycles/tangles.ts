// Finds the sets of files that load each other.
import { compareText, trimmed } from '../../base/collections';
import { stronglyConnected } from '../../graph/components';
import type { Graph } from '../../graph/graph';
import type { Module } from '../../graph/module';
import { isDeclarationFile } from '../../syntax/language';
import type { Analysis } from '../rule';
import { isErased, neededForErasure } from './erasure';
import { fileRunBy, linksFrom, mayLoad, type Link } from './load-edges';

/** Files that all reach each other by imports that run at load. */
export interface Tangle {
  /** Sorted. */
  readonly files: readonly string[];
  /** Each file's links to files of the tangle, in source order. */
  readonly links: ReadonlyMap<string, readonly Link[]>;
}

type Files = readonly string[];

/** How each candidate last fell apart, with a key for the links that were left. */
const lastSplits = new WeakMap<Files, { key: string; parts: Files[] }>();

/** Sorted by first file. An import counts until it is known to be erased. */
export function tanglesOf(analysis: Analysis): readonly Tangle[] {
  return analysis.derived(findTangles);
}

export function tangleWith(path: string, analysis: Analysis): Tangle | undefined {
  return analysis.derived(indexByFile).get(path);
}

/** The modules whose runtime facts could still show the tangle to be smaller. */
export function neededForTangle({ links }: Tangle, analysis: Analysis): Module[] {
  const edges = [...links.values()].flat().map(({ edge }) => edge);
  return [...neededForErasure(edges, analysis)];
}

function findTangles(analysis: Analysis): Tangle[] {
  return analysis.graph
    .derivedFromShape(findCandidates)
    .flatMap((candidate) => refine(candidate, analysis))
    .sort((a, b) => compareText(a.files[0] ?? '', b.files[0] ?? ''));
}

/** The cycles among statements as they are written, before any is known to be erased. */
function findCandidates(graph: Graph): Files[] {
  const paths = [...graph.modules()].map(({ path }) => path);
  return cyclesAmong(
    paths.filter((path) => !isDeclarationFile(path)),
    (path) =>
      graph.get(path)?.edges.flatMap((edge) => (mayLoad(edge) && fileRunBy(edge)) || []) ?? [],
  );
}

function refine(candidate: Files, analysis: Analysis): Tangle[] {
  const members = new Set(candidate);
  const links = new Map<string, Link[]>();
  const kept: number[] = [];
  for (const path of candidate) {
    const own = linksFrom(analysis.graph, path).filter(
      ({ edge, to }) => members.has(to) && !isErased(edge, analysis),
    );
    links.set(path, trimmed(own));
    // Links are in source order, so one pass tells which of the file's edges they are.
    let next = 0;
    for (const edge of analysis.graph.get(path)?.edges ?? []) {
      const isKept = own[next]?.edge === edge;
      if (isKept) next++;
      kept.push(Number(isKept));
    }
  }

  const key = kept.join('');
  let split = lastSplits.get(candidate);
  if (split?.key !== key) {
    split = { key, parts: cyclesAmong(candidate, (path) => targetsOf(links.get(path))) };
    lastSplits.set(candidate, split);
  }
  return split.parts.map((files) => ({
    files,
    links: files.length === candidate.length ? links : linksWithin(files, links),
  }));
}

function cyclesAmong(paths: Files, successorsOf: (path: string) => Files): Files[] {
  const isCycle = (files: Files): boolean =>
    files.length > 1 || files.some((path) => successorsOf(path).includes(path));
  return stronglyConnected(paths, successorsOf)
    .filter(isCycle)
    .map((files) => files.sort());
}

function targetsOf(links: readonly Link[] = []): string[] {
  return links.map(({ to }) => to);
}

function linksWithin(files: Files, links: Tangle['links']): Tangle['links'] {
  const members = new Set(files);
  return new Map(
    files.map((path) => [path, links.get(path)?.filter(({ to }) => members.has(to)) ?? []]),
  );
}

function indexByFile(analysis: Analysis): Map<string, Tangle> {
  const index = new Map<string, Tangle>();
  for (const tangle of tanglesOf(analysis)) {
    for (const path of tangle.files) index.set(path, tangle);
  }
  return index;
}
