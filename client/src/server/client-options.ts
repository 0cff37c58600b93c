// What the language client sends to the server: which documents, and which settings.
import * as vscode from 'vscode';
import { RevealOutputChannelOn, type LanguageClientOptions } from 'vscode-languageclient/node';
import type { EditorSettings, InitializationOptions } from '../../../server/src/protocol/server';

const SCRIPT_LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];
const COMPONENT_LANGUAGES = ['vue', 'svelte', 'astro'];

// Components go by pattern too, since their language ids come with other extensions.
const FILE_PATTERNS = [
  '**/*.{vue,svelte,astro}',
  '**/{package,importscope,tsconfig*,jsconfig*}.json',
];

function initializationOptions(): InitializationOptions {
  const section = vscode.workspace.getConfiguration('importscope');
  const settings: Partial<EditorSettings> = {
    concurrency: section.get('concurrency'),
    codeLens: section.get('codeLens'),
    cache: section.get('cache'),
  };
  const typeScript = vscode.extensions.getExtension('vscode.typescript-language-features');
  return { hasViews: true, hasBuiltInTypeScript: typeScript !== undefined, settings };
}

export function clientOptions(log: vscode.LogOutputChannel): LanguageClientOptions {
  return {
    documentSelector: [
      ...[...SCRIPT_LANGUAGES, ...COMPONENT_LANGUAGES].flatMap((language) => [
        { scheme: 'file', language },
        { scheme: 'untitled', language },
      ]),
      ...FILE_PATTERNS.map((pattern) => ({ scheme: 'file', pattern })),
    ],
    synchronize: { configurationSection: 'importscope' },
    initializationOptions,
    diagnosticCollectionName: 'importscope',
    outputChannel: log,
    revealOutputChannelOn: RevealOutputChannelOn.Never,
  };
}
