import type { Session } from '../session';
import { Checks } from './checks';
import { Publisher } from './publisher';

export function pushDiagnostics(session: Session): void {
  const { documents, log, roots } = session;
  const publisher = new Publisher(session);

  roots.onAdd((root) => new Checks(root, session, publisher).start());
  // Files may have lost their root, or passed to another.
  roots.onFoldersChange(() => {
    const known = roots.all().flatMap((root) => [...root.problems.files()]);
    log.background('updating diagnostics', publisher.publishEach([...publisher.files(), ...known]));
  });
  // The last lone file of a folder takes its root with it.
  documents.onClose(({ path }) => {
    if (!roots.ownerOf(path)) publisher.publish(path);
  });
}
