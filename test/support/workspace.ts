import { MemoryHost } from '../../server/src/workspace/memory-host';
import { Workspace } from '../../server/src/workspace/workspace';

export const ROOT = '/project';

export function memoryHostOf(files, root = ROOT) {
  const entries = Object.entries(files).map(([name, content]) => [`${root}/${name}`, content]);
  return new MemoryHost(Object.fromEntries(entries));
}

/** A scanned workspace of files in memory, named relative to its root. */
export async function scanFiles(files, options = {}) {
  const root = options.root ?? ROOT;
  const workspace = new Workspace({ root, host: memoryHostOf(files, root), ...options });
  await workspace.scan();
  return workspace;
}

/** `count` files named `src/f0.ts` onward, with the text that `textOf` gives for each number. */
export function numberedFiles(count, textOf = (number) => `export const v${number} = 1;`) {
  const numbers = Array.from({ length: count }, (_, number) => number);
  return Object.fromEntries(numbers.map((number) => [`src/f${number}.ts`, textOf(number)]));
}

/** The ids of the source files in the graph, sorted. */
export function sourceIdsOf({ graph }) {
  return [...graph.modules()].map((module) => graph.idOf(module.path)).sort();
}

/** Each problem of these rules, as `rule file:line`. */
export async function problemsOf(workspace, ...rules) {
  const problems = (await workspace.problems()).filter(({ rule }) => rules.includes(rule));
  return problems.map(({ rule, file, line }) => `${rule} ${workspace.graph.idOf(file)}:${line}`);
}
