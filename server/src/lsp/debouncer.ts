/** Turns a burst of calls into one: after `quietMs` of quiet, or `longestMs` after the first. */
export class Debouncer {
  private timer: NodeJS.Timeout | undefined;
  private deadline = Infinity;
  private dueAt = Infinity;

  constructor(
    private readonly run: () => void,
    private readonly quietMs: number,
    private readonly longestMs = Infinity,
  ) {}

  trigger(): void {
    const now = performance.now();
    this.deadline = Math.min(this.deadline, now + this.longestMs);
    const dueAt = Math.min(now + this.quietMs, this.deadline);
    if (this.timer !== undefined && dueAt === this.dueAt) return;
    this.dueAt = dueAt;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), Math.max(0, dueAt - now));
  }

  /** Runs now if a call is waiting. */
  flush(): void {
    if (this.timer === undefined) return;
    this.cancel();
    this.run();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.deadline = Infinity;
  }
}
