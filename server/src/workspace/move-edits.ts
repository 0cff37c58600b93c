// The specifiers that must change for imports to survive a move of files or folders.
import { escapeFor } from '../base/escaping';
import { ancestors, dirname, join, relative } from '../base/paths';
import type { TextEdit } from '../base/positions';
import type { Edge } from '../graph/module';
import type { Resolver } from '../resolve/resolver';
import { isRelative } from '../resolve/specifier';
import { Pacer } from './pacer';
import type { Workspace } from './workspace';

/** Old paths to new ones. */
export type Moves = ReadonlyMap<string, string>;

/** The folders of a pattern that come before its first wildcard or substitution. */
const FIXED_FOLDERS = /^[^*?{[($]*\//;

/** The moved file or folder that takes `path` with it. */
export function moveCarrying(moves: Moves, path: string): string | undefined {
  for (const candidate of ancestors(path)) {
    if (moves.has(candidate)) return candidate;
  }
  return undefined;
}

/** The edits, addressed to the files' old paths, for each reference that `shouldRewrite`. */
export async function editsForMoves(
  workspace: Workspace,
  moves: Moves,
  shouldRewrite: (edge: Edge) => boolean,
): Promise<TextEdit[]> {
  const { resolver } = workspace.analysis;
  const edits: TextEdit[] = [];
  const pacer = new Pacer();
  for (const { path, edges, checked } of [...workspace.graph.modules()]) {
    if (pacer.isDue) await pacer.giveWay();
    const isMoved = moveCarrying(moves, path) !== undefined;
    // Ignored and excluded files are generated or somebody else's.
    if (!checked && !isMoved) continue;
    const touched = edges.filter((edge) => isMoved || leadsToMoved(edge, moves));
    // A glob has an edge for each file.
    const byFact = new Map(touched.filter(shouldRewrite).map((edge) => [edge.fact, edge]));
    const text = byFact.size > 0 ? await workspace.textOf(path) : undefined;
    if (text === undefined) continue;
    for (const edge of byFact.values()) {
      const edit = editOf(edge, text, moves, resolver);
      if (edit) edits.push(edit);
    }
  }
  return edits;
}

function editOf(edge: Edge, text: string, moves: Moves, resolver: Resolver): TextEdit | undefined {
  const { from, fact } = edge;
  const quote = text.charAt(fact.start);
  if (!/['"`]/.test(quote) || text[fact.end - 1] !== quote) return undefined;
  const span = { start: fact.start + 1, end: fact.end - 1 };

  if (fact.kind === 'glob') {
    // The patterns of a list must agree with each other, and the span has only the first.
    const isAlone = (fact.patterns?.length ?? 1) === 1;
    const pattern = isAlone ? rebased(text.slice(span.start, span.end), from, moves) : undefined;
    return pattern === undefined ? undefined : { file: from, ...span, text: pattern };
  }
  const specifier = specifierAfter(edge, moves, resolver);
  if (specifier === undefined || specifier === fact.specifier) return undefined;
  return { file: from, ...span, text: escapeFor(quote, specifier) };
}

function specifierAfter(edge: Edge, moves: Moves, resolver: Resolver): string | undefined {
  const { from, fact, resolution } = edge;
  // Such as generated output that is not there yet.
  if (resolution.kind === 'unresolved') return rebased(fact.specifier, from, moves);
  if (resolution.kind !== 'file') return undefined;

  const target = resolution.path;
  const staysWith = (folder: string, newFolder: string): boolean =>
    relative(newFolder, pathAfter(moves, target)) === relative(folder, target);
  const newFrom = pathAfter(moves, from);
  if (isRelative(fact.specifier) && staysWith(dirname(from), dirname(newFrom))) return undefined;
  // A package's name goes with its folder.
  const home = resolution.packageName && resolver.manifestOf(target)?.directory;
  if (home && staysWith(home, pathAfter(moves, home))) return undefined;
  return resolver.specifierFor(newFrom, pathAfter(moves, target), edge);
}

/** Re-aims the fixed folders of a relative specifier that names no one file. */
function rebased(specifier: string, from: string, moves: Moves): string | undefined {
  const folders = isRelative(specifier) ? FIXED_FOLDERS.exec(specifier)?.[0] : undefined;
  if (folders === undefined) return undefined;
  const oldFolder = join(dirname(from), folders);
  const way = relative(dirname(pathAfter(moves, from)), pathAfter(moves, oldFolder));
  if (way === relative(dirname(from), oldFolder)) return undefined;
  const rest = specifier.slice(folders.length);
  if (way === '') return `./${rest}`;
  return `${isRelative(way) ? way : `./${way}`}/${rest}`;
}

function leadsToMoved({ resolution }: Edge, moves: Moves): boolean {
  return resolution.kind === 'file' && moveCarrying(moves, resolution.path) !== undefined;
}

export function pathAfter(moves: Moves, path: string): string {
  const old = moveCarrying(moves, path);
  return old === undefined ? path : join(moves.get(old) ?? old, relative(old, path));
}
