import type { InitializeParams } from 'vscode-languageserver';
import type { InitializationOptions } from '../protocol/server';

/** What the client said that it can do. The server asks nothing else of it. */
export interface ClientProfile {
  readonly hasViews: boolean;
  readonly hasBuiltInTypeScript: boolean;
  readonly showsMarkdown: boolean;
  readonly showsProgress: boolean;
  readonly watchesFiles: boolean;
  readonly answersConfiguration: boolean;
  readonly refreshesCodeLenses: boolean;
}

export function profileOf(params: InitializeParams): ClientProfile {
  const { textDocument, window, workspace } = params.capabilities;
  const options = (params.initializationOptions ?? {}) as InitializationOptions;
  return {
    hasViews: options.hasViews === true,
    hasBuiltInTypeScript: options.hasBuiltInTypeScript === true,
    showsMarkdown: textDocument?.hover?.contentFormat?.includes('markdown') === true,
    showsProgress: window?.workDoneProgress === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    answersConfiguration: workspace?.configuration === true,
    refreshesCodeLenses: workspace?.codeLens?.refreshSupport === true,
  };
}
