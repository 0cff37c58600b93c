// What each command of the palette, the menus and the server's code actions does.
import * as vscode from 'vscode';
import type { ClientCommands, NodeRef } from '../../server/src/protocol/server';
import type { ActiveFile } from './active-file';
import { editorPosition } from './open-node';
import { reportFailure, withoutLinks } from './report-failure';
import type { LanguageServer } from './server/language-server';
import { pickExportFormat } from './views/export';
import type { MapTab } from './views/map-tab';
import type { Sidebar } from './views/sidebar';

interface Parts {
  readonly server: LanguageServer;
  readonly activeFile: ActiveFile;
  readonly sidebar: Sidebar;
  readonly map: MapTab;
  readonly log: vscode.LogOutputChannel;
}

type Handlers = Record<string, (...args: never[]) => unknown>;

async function isFolder(uri: vscode.Uri): Promise<boolean> {
  const { type } = await vscode.workspace.fs.stat(uri);
  return (type & vscode.FileType.Directory) !== 0;
}

/** Commands about one file: the one that a menu was opened on, or else the active one. */
function fileCommands({ server, activeFile, sidebar, map }: Parts): Handlers {
  const withNode =
    (show: (node: NodeRef, uri: vscode.Uri) => Promise<void> | void) =>
    async (target: unknown): Promise<void> => {
      const uri = target instanceof vscode.Uri ? target : activeFile.uri;
      if (!uri) {
        void vscode.window.showInformationMessage('Open a JavaScript or TypeScript file first.');
        return;
      }
      const node = await server.request('importscope/identify', { uri: uri.toString() });
      if (node) return show(node, uri);
      void vscode.window.showInformationMessage(
        `${withoutLinks(vscode.workspace.asRelativePath(uri))} is not in the import graph. ` +
          'It is ignored or excluded, or it is not source code and nothing imports it.',
      );
    };

  return {
    'importscope.showInGraph': withNode(async (node, uri) =>
      uri.scheme === 'file' && (await isFolder(uri))
        ? map.show({ name: 'reveal', node })
        : sidebar.show({ name: 'focus', node }),
    ),
    'importscope.showInMap': withNode((node) => map.show({ name: 'reveal', node })),
    'importscope.why': withNode((node) => sidebar.show({ name: 'why', node })),
    'importscope.affected': withNode((node) => sidebar.show({ name: 'affected', node })),
  };
}

function viewCommands({ sidebar, map }: Parts): Handlers {
  const exportFrom = async (view: Sidebar | MapTab): Promise<void> => {
    const format = await pickExportFormat();
    if (format) await view.show({ name: 'export', format });
  };

  return {
    'importscope.openMap': () => map.show(),
    'importscope.showCycles': () => map.show({ name: 'cycles' }),
    'importscope.showProblems': () => map.show({ name: 'problems' }),
    'importscope.exportMap': () => exportFrom(map),
    'importscope.search': () => sidebar.show({ name: 'search' }),
    'importscope.back': () => sidebar.show({ name: 'back' }),
    'importscope.forward': () => sidebar.show({ name: 'forward' }),
    'importscope.pin': () => sidebar.show({ name: 'togglePin' }),
    'importscope.unpin': () => sidebar.show({ name: 'togglePin' }),
    'importscope.fit': () => sidebar.show({ name: 'fit' }),
    'importscope.exportGraph': () => exportFrom(sidebar),
  };
}

function serverCommands({ server, log }: Parts): Handlers {
  return {
    'importscope.rescan': () => server.request('importscope/rescan', {}),
    'importscope.cancelScan': () => server.request('importscope/cancelScan', {}),
    'importscope.restartServer': () => server.start(),
    'importscope.showOutput': () => log.show(),
  };
}

function codeActionCommands({ server, sidebar }: Parts): {
  [Name in keyof ClientCommands]: (...args: ClientCommands[Name]) => Promise<void>;
} {
  return {
    'importscope.showProblemInGraph': (node, problem) =>
      sidebar.show({ name: 'showProblem', node, problem }),
    'importscope.showImporters': async (uriText, place) => {
      const uri = vscode.Uri.parse(uriText);
      const position = editorPosition(place);
      const importers = await server.references(uri, position);
      await vscode.commands.executeCommand(
        'editor.action.showReferences',
        uri,
        position,
        importers,
      );
    },
  };
}

export function registerCommands(parts: Parts): vscode.Disposable {
  const handlers: Handlers = {
    ...fileCommands(parts),
    ...viewCommands(parts),
    ...serverCommands(parts),
    ...codeActionCommands(parts),
  };
  const registrations = Object.entries(handlers).map(([name, handle]) =>
    vscode.commands.registerCommand(name, async (...args: never[]) => {
      try {
        await handle(...args);
      } catch (error) {
        reportFailure(parts.log, name, error);
      }
    }),
  );
  return vscode.Disposable.from(...registrations);
}
