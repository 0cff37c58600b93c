import { messageOf } from '../../server/src/base/wording';
import type { ViewAnswer } from '../../server/src/protocol/views';
import type { Connection } from './connection';
import type { Session } from './state/session';
import type { Visit } from './state/view-state';

export interface Outcome {
  readonly visit: Visit;
  /** The query, as text. */
  readonly question: string;
  readonly answer?: ViewAnswer;
  readonly failure?: string;
}

/** Keeps the answer to the session's question up to date. */
export class SceneLoader {
  /** The last one, which stays on show until the next has come. */
  outcome: Outcome | undefined;
  private limit: number | undefined;
  private pending: { readonly visit: Visit; readonly question: string } | undefined;
  private isStale = false;

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly onOutcome: () => void,
  ) {}

  /** A new question is asked at once. The same one waits for its last answer, so bursts come as one. */
  refresh(): void {
    const { visit, state } = this.session;
    if (!visit || this.connection.state !== 'running') {
      this.pending = this.outcome = undefined;
      return this.onOutcome();
    }
    if (visit !== this.outcome?.visit) this.limit = undefined;
    const { scene, opened, closed } = visit;
    const options = { ...state.options, room: innerWidth < 720 ? 9 : 16 };
    const query = { ...scene, options, opened, closed };
    const request = { visit, question: JSON.stringify(query) };
    this.isStale = this.pending?.visit === visit && this.pending.question === request.question;
    if (this.isStale) return;
    this.pending = request;
    void this.connection
      .ask(visit.root, { ...query, limit: this.limit })
      .then(
        (answer) => ({ answer }),
        (error) => ({ failure: messageOf(error) }),
      )
      .then((result) => {
        if (this.pending !== request) return;
        this.pending = undefined;
        this.outcome = { ...request, ...result };
        this.onOutcome();
        if (this.isStale) this.refresh();
      });
  }

  showMore(limit: number): void {
    this.limit = limit;
    this.refresh();
  }
}
