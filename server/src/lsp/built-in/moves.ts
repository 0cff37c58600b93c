// VS Code's TypeScript support rewrites imports after a move. This predicts which ones.
import { setTimeout } from 'node:timers/promises';
import { isInside } from '../../base/paths';
import type { Edge } from '../../graph/module';
import { isRelative } from '../../resolve/specifier';
import { moveCarrying, type Moves, pathAfter } from '../../workspace/move-edits';
import { compilerFollows, isCompilerFile, isTypeScriptFile } from './compiler';
import type { Root } from '../root';
import type { Session } from '../session';

const SETTING = 'updateImportsOnFileMove.enabled';
const SETTINGS_PATIENCE_MS = 1000;

/** Tells the references that the built-in support will rewrite, or offer to. */
export async function builtInRewrites(
  session: Session,
  root: Root,
  moves: Moves,
): Promise<(edge: Edge) => boolean> {
  const isOn = await readSetting(session);
  const { resolver } = root.workspace.analysis;
  const paths = [...root.graph.modules()].map(({ path }) => path);

  // It acts on a moved script, and on a moved folder that has one. A folder counts as JavaScript.
  const acted = new Map(
    [...moves].filter(([from, to]) => {
      if (!(isTypeScriptFile(to) ? isOn.typescript : isOn.javascript)) return false;
      if (root.files.kindOf(from) !== 'directory') return isCompilerFile(to);
      return paths.some((path) => isInside(from, path) && /\.[jt]sx?$/.test(path));
    }),
  );

  /** The config of the program that has the file after the move; '' for an open file with none. */
  function programOf(path: string): string | undefined {
    const project = resolver.discoverableProjectOf(pathAfter(moves, path));
    if (project) return project.configPath;
    return session.documents.at(path) || acted.has(path) ? '' : undefined;
  }

  // A program is loaded for a file that is open or being moved.
  const open = [...session.documents.all()].map(({ path }) => path);
  const moving = paths.filter((path) => moveCarrying(acted, path) !== undefined);
  const loaded = new Set([...open, ...moving].filter(isCompilerFile).map(programOf));
  loaded.delete(undefined);

  return (edge) => {
    const { from, fact, resolution } = edge;
    if (resolution.kind !== 'file' || !compilerFollows(edge, resolver)) return false;
    if (!loaded.has(programOf(from))) return false;
    if (moveCarrying(acted, resolution.path) !== undefined) return true;
    // Of a moved file's own references it re-aims the relative imports, but no triple-slash path.
    const isRelativeImport = isRelative(fact.specifier) && fact.kind !== 'reference';
    return isRelativeImport && moveCarrying(acted, from) !== undefined;
  };
}

/** Where the client does not tell, the default stands: it offers to rewrite. */
async function readSetting({
  client,
  connection,
}: Session): Promise<{ typescript: boolean; javascript: boolean }> {
  const items = ['js/ts', 'typescript', 'javascript'].map((name) => ({
    section: `${name}.${SETTING}`,
  }));
  const values: unknown[] = client.answersConfiguration
    ? await Promise.race([
        connection.workspace.getConfiguration(items).catch(() => []),
        setTimeout(SETTINGS_PATIENCE_MS, []),
      ])
    : [];
  const [unified, typescript, javascript] = values;
  // The unified setting wins where it was set, and `prompt` is what it reads as where it was not.
  const isOn = (own: unknown): boolean =>
    unified === 'always' || (unified !== 'never' && own !== 'never');
  return { typescript: isOn(typescript), javascript: isOn(javascript) };
}
