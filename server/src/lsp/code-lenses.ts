import {
  type CancellationToken,
  type CodeLens,
  CodeLensRefreshRequest,
} from 'vscode-languageserver';
import { positionAt } from '../base/positions';
import { count } from '../base/wording';
import type { Module } from '../graph/module';
import { exportsNamed } from '../graph/exports';
import type { ClientCommands } from '../protocol/server';
import type { ExportFact } from '../syntax/facts';
import { Pacer } from '../workspace/pacer';
import type { Session } from './session';
import { loadSourceFile, rangeIn } from './source-file';
import { onRedrawDue } from './status';
import { importersAmong, usersAcrossRoots } from './users';

const SHOW_IMPORTERS: keyof ClientCommands = 'importscope.showImporters';

export function provideCodeLenses(session: Session): void {
  const { connection, client, log, roots } = session;
  connection.onCodeLens(
    log.answering('codeLens', ({ textDocument }, token) =>
      lensesIn(session, textDocument.uri, token),
    ),
  );

  function refresh(): void {
    if (!client.refreshesCodeLenses) return;
    log.background('refreshing lenses', connection.sendRequest(CodeLensRefreshRequest.type));
  }
  session.onSettingsChange(({ codeLens }) => {
    if (codeLens !== session.settings.codeLens) refresh();
  });
  roots.onAdd((root) => {
    onRedrawDue(root, () => {
      if (session.settings.codeLens && root.state === 'ready') refresh();
    });
  });
}

async function lensesIn(
  session: Session,
  uri: string,
  token: CancellationToken,
): Promise<CodeLens[]> {
  if (!session.settings.codeLens) return [];
  await session.roots.scansEnded();
  const file = await loadSourceFile(session, uri);
  // A count from part of the workspace would mislead.
  if (!file?.module.checked || file.root.isLone || file.root.state !== 'ready') return [];

  const { module } = file;
  const lenses: CodeLens[] = [];
  const pacer = new Pacer();
  for (const exported of module.facts.exports) {
    if (pacer.isDue) await pacer.giveWay();
    if (token.isCancellationRequested) break;
    if (exported.from || exportsNamed(module, exported.name)[0] !== exported) continue;
    lenses.push(lensOf(session, module, exported));
  }
  return lenses;
}

function lensOf(session: Session, module: Module, exported: ExportFact): CodeLens {
  const importers = importersAmong(usersAcrossRoots(session, module.path, exported.name));
  const title = count(importers.length, 'importer');
  const range = rangeIn(session, module, exported);
  if (!session.client.hasViews) return { range, command: { title, command: '' } };
  const commandArguments: ClientCommands['importscope.showImporters'] = [
    session.documents.uriOf(module.path),
    positionAt(module.facts.lineStarts, exported.start),
  ];
  return { range, command: { title, command: SHOW_IMPORTERS, arguments: commandArguments } };
}
