import * as vscode from 'vscode';
import { messageOf } from '../../server/src/base/wording';

/** Tells the user that something they asked for failed, and keeps the details in the log. */
export function reportFailure(log: vscode.LogOutputChannel, action: string, error: unknown): void {
  log.error(`${action} failed.`, error);
  void vscode.window
    .showErrorMessage(`Importscope: ${withoutLinks(messageOf(error))}`, 'Show Output')
    .then((choice) => choice && log.show());
}

/** A notification turns `[a](command:b)` into a link, even in a file's name, and has no escape. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
