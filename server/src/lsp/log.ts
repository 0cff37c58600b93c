import { inspect } from 'node:util';
import {
  type CancellationToken,
  type Connection,
  LSPErrorCodes,
  ResponseError,
} from 'vscode-languageserver';
import { messageOf } from '../base/wording';

const MAX_PARAMS_LENGTH = 600;

type Handler<P, R> = (params: P, token: CancellationToken) => R | Promise<R>;

/** Reports to the client's output channel, and keeps one failure from ending the server. */
export class Log {
  constructor(private readonly connection: Connection) {}

  info(message: string): void {
    this.connection.console.info(message);
  }

  warn(message: string): void {
    this.connection.console.warn(message);
  }

  /** `activity` completes "Failed while …". */
  failure(activity: string, error: unknown): void {
    this.connection.console.error(`Failed while ${activity}: ${inspect(error)}`);
  }

  /** For work that nothing waits for. */
  background(activity: string, work: Promise<unknown>): void {
    work.catch((error: unknown) => this.failure(activity, error));
  }

  /** Wraps a notification's handler. The library would log a failure without its stack. */
  handling<P>(name: string, handler: (params: P) => void): (params: P) => void {
    return (params) => {
      try {
        handler(params);
      } catch (error) {
        this.failure(`handling ${name}`, error);
      }
    };
  }

  /** Wraps a request's handler, so that it yields to cancellation and its failure is logged. */
  answering<P, R>(name: string, handler: Handler<P, R>): Handler<P, R> {
    return async (params, token) => {
      try {
        return await unlessCancelled(token, () => handler(params, token));
      } catch (error) {
        if (error instanceof ResponseError) throw error;
        const request = JSON.stringify(params ?? null).slice(0, MAX_PARAMS_LENGTH);
        this.failure(`answering ${name} ${request}`, error);
        throw new ResponseError(LSPErrorCodes.RequestFailed, `${name} failed: ${messageOf(error)}`);
      }
    };
  }
}

async function unlessCancelled<R>(token: CancellationToken, run: () => R | Promise<R>): Promise<R> {
  if (token.isCancellationRequested) throw cancellation();
  const cancelled = new Promise<never>((_resolve, reject) => {
    token.onCancellationRequested(() => reject(cancellation()));
  });
  return Promise.race([run(), cancelled]);
}

function cancellation(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
}
