import { isInside } from '../base/paths';
import { languageOf } from '../syntax/language';
import type { OpenDocument } from './documents';
import type { Root } from './root';
import type { Session } from './session';

/** Gives a root the text of each open document that it has a use for, and keeps it current. */
export function shareUnsavedText(root: Root, { documents, roots }: Session): void {
  const shared = new Set<string>();

  // A workspace takes in whatever text it is given, so it must not be given strangers.
  function concernsRoot({ path, isUntitled }: OpenDocument): boolean {
    if (shared.has(path) || roots.ownerOf(path) === root || root.graph.get(path)) return true;
    if (isUntitled) return false;
    return languageOf(path) === undefined || (!root.isLone && isInside(root.folder.path, path));
  }

  function share(document: OpenDocument): void {
    if (!concernsRoot(document)) return;
    shared.add(document.path);
    root.workspace.setText(document.path, document.text);
  }

  function shareNewlyNeeded(): void {
    for (const document of documents.all()) if (!shared.has(document.path)) share(document);
  }

  shareNewlyNeeded();
  root.workspace.onChange(shareNewlyNeeded);
  root.own(
    root.onStateChange(shareNewlyNeeded),
    documents.onOpen(shareNewlyNeeded),
    documents.onEdit(({ document }) => share(document)),
    documents.onClose(({ path }) => {
      if (shared.delete(path)) root.workspace.setText(path, undefined);
    }),
  );
}
