import type { RootStatus } from '../../server/src/protocol/server';
import type { ViewAnswer, ViewQuery } from '../../server/src/protocol/views';
import type { HostMessage } from '../../server/src/protocol/webview';
import type { Host } from './host';

interface Waiter {
  readonly question: string;
  readonly resolve: (answer: ViewAnswer) => void;
  readonly reject: (error: Error) => void;
}

/** The server as the view knows it: its state, and the queries that wait for it. */
export class Connection {
  state: 'starting' | 'running' | 'stopped' = 'starting';
  roots: readonly RootStatus[] = [];
  private readonly waiters = new Map<number, Waiter>();
  private lastTicket = 0;

  constructor(private readonly host: Host) {}

  ask(root: string, query: ViewQuery): Promise<ViewAnswer> {
    const ticket = ++this.lastTicket;
    return new Promise((resolve, reject) => {
      this.waiters.set(ticket, { question: JSON.stringify([root, query]), resolve, reject });
      this.host.post({ type: 'query', ticket, root, query });
    });
  }

  statusOf(root: string | undefined): RootStatus | undefined {
    return this.roots.find((status) => status.root === root);
  }

  receive(message: HostMessage): void {
    if (message.type === 'status') this.roots = message.roots;
    if (message.type === 'answer') this.take(message.ticket)?.resolve(message.answer);
    if (message.type === 'foreseen') this.answerEarly(message.root, message.query, message.answer);
    if (message.type === 'failure') this.take(message.ticket)?.reject(new Error(message.message));
    if (message.type !== 'server') return;
    this.state = message.state;
    if (message.state === 'running') return;
    for (const ticket of [...this.waiters.keys()]) {
      this.take(ticket)?.reject(new Error('The server stopped.'));
    }
  }

  private answerEarly(root: string, query: ViewQuery, answer: ViewAnswer): void {
    const question = JSON.stringify([root, query]);
    for (const [ticket, waiter] of this.waiters) {
      if (waiter.question === question) this.take(ticket)?.resolve(answer);
    }
  }

  private take(ticket: number): Waiter | undefined {
    const waiter = this.waiters.get(ticket);
    this.waiters.delete(ticket);
    return waiter;
  }
}
