// Top-level `await` lets other files run ahead of the one that waits, and of all that import it.
import { compilesToCommonJs } from '../emit-options';
import { isErased } from '../erasure';
import { linksFrom } from '../load-edges';
import type { EarlyRead } from './play';
import type { RuntimeLookup } from './runtime-lookup';
import { filesLoadingAt } from './trail';

/** Whether the file that holds the name could overtake the reader, and so be in time after all. */
export function mayBeOvertaken(
  { frame, offset, holder }: EarlyRead,
  lookup: RuntimeLookup,
): boolean {
  const { analysis } = lookup;
  if (compilesToCommonJs(frame.path, analysis)) return false;
  const loading = filesLoadingAt(frame);
  // A file on the chain of imports waits for the reader.
  if (loading.has(holder.module.path)) return false;

  let mayWait = false;
  const reached = new Set([frame.path]);
  for (const path of reached) {
    const module = analysis.graph.get(path);
    if (!module || module.facts.format === 'commonjs') continue;
    const facts = lookup.factsOf(module);
    const limit = path === frame.path ? offset : Infinity;
    if (!facts || (facts.awaitsAt ?? Infinity) < limit) mayWait = true;
    for (const { edge, to } of linksFrom(analysis.graph, path)) {
      if (!loading.has(to) && !isErased(edge, analysis)) reached.add(to);
    }
  }
  return mayWait;
}
