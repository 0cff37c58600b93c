// The requests of protocol/server.ts.
import { ErrorCodes, RequestType, ResponseError } from 'vscode-languageserver';
import { isAbsolute } from '../base/paths';
import type { NodeRef, ServerRequests } from '../protocol/server';
import { languageOf } from '../syntax/language';
import { answerView } from '../views/answer';
import { viewSourceOf } from '../workspace/view-source';
import type { Root } from './root';
import type { Session } from './session';

type Method = keyof ServerRequests;
type Params<M extends Method> = ServerRequests[M]['params'];
type Result<M extends Method> = ServerRequests[M]['result'];

export function answerViewRequests(session: Session): void {
  const { connection, log, roots } = session;

  function on<M extends Method>(
    method: M,
    handler: (params: Params<M>) => Result<M> | Promise<Result<M>>,
  ): void {
    connection.onRequest(
      new RequestType<Params<M>, unknown, void>(method),
      log.answering(method, handler),
    );
  }

  on('importscope/view', ({ root: uri, query }) => {
    const root = roots.withUri(uri);
    if (!root) throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not an open folder.`);
    return answerView(viewSourceOf(root.workspace, root.problems.all()), query);
  });
  on('importscope/identify', ({ uri }) => identify(session, uri));
  on('importscope/locate', (node) => locate(session, node));
  on('importscope/cancelScan', () => {
    for (const root of roots.all()) root.cancelScan();
    return null;
  });
  on('importscope/rescan', () => {
    roots.restart();
    return null;
  });
}

export function nodeRefOf(root: Root, path: string): NodeRef {
  return { root: root.folder.uri, id: root.graph.idOf(path) };
}

async function identify({ documents, roots }: Session, uri: string): Promise<NodeRef | null> {
  const path = documents.pathOf(uri);
  const root = path === undefined ? undefined : roots.ownerOf(path);
  if (path === undefined || !root) return null;
  if (languageOf(path) !== undefined) await root.workspace.load(path);
  if (root.graph.get(path) ?? root.graph.edgesTo(path).size > 0) return nodeRefOf(root, path);
  if (root.files.kindOf(path) !== 'directory' || !root.scans(path)) return null;
  // A folder's id ends in a slash, and the root's is empty.
  const node = nodeRefOf(root, path);
  return node.id === '' ? node : { ...node, id: `${node.id}/` };
}

function locate({ documents, roots }: Session, node: NodeRef): { uri: string } | null {
  const root = roots.withUri(node.root);
  const path = root && fileBehind(root, node.id);
  return path === undefined ? null : { uri: documents.uriOf(path) };
}

function fileBehind({ graph, problems }: Root, id: string): string | undefined {
  const target = graph.targetWithId(id);
  // A view also lists the problems of manifests and configs, which are no nodes.
  if (target === undefined) return [...problems.files()].find((file) => graph.idOf(file) === id);
  if (isAbsolute(target)) return target;
  for (const { resolution } of graph.edgesTo(target)) {
    const installed = resolution.kind === 'package' ? resolution.installed : undefined;
    if (installed) return `${installed.directory}/package.json`;
  }
  return undefined;
}
