import { isInNodeModules } from '../../base/paths';
import { positionAt } from '../../base/positions';
import { count } from '../../base/wording';
import { lineStartsIn } from '../../rules/check';
import type { Session } from '../session';
import type { SourceFile } from '../source-file';
import { type Inline, joined } from './markup';

const PACKAGES_FOLDER = '/node_modules/';

export interface HoverContext extends SourceFile {
  readonly session: Session;
}

/** A file's name as a link, to `offset` where given. */
export function linkTo(
  { session, root }: HoverContext,
  path: string,
  offset?: number,
  lineStarts?: readonly number[],
): Inline {
  const code = isInNodeModules(path)
    ? path.slice(path.lastIndexOf(PACKAGES_FOLDER) + 1)
    : root.graph.idOf(path);
  const uri = session.documents.uriOf(path);
  if (offset === undefined) return { code, link: uri };
  const starts = lineStarts ?? lineStartsIn(path, root.workspace.analysis);
  const { line, column } = positionAt(starts, offset);
  return { code, link: `${uri}#L${line},${column}` };
}

/** Up to `limit` items on one line, and a count of the rest. */
export function someOf<T>(items: readonly T[], limit: number, show: (item: T) => Inline): Inline[] {
  const shown = joined(items.slice(0, limit).map(show), ', ');
  return items.length > limit ? [...shown, ` and ${more(items.length - limit)}`] : shown;
}

export function more(amount: number): string {
  return count(amount, 'more', 'more');
}

/** Why a figure may be too low, or '' where the whole workspace has been read. */
export function whyPartial({ root }: HoverContext): string {
  if (root.state === 'scanning') return 'The scan is still running.';
  if (root.state === 'cancelled') return 'The scan was cancelled.';
  return root.isLone ? 'Its folder is not open, so other files may too.' : '';
}
