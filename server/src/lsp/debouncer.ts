/** Turns a burst of calls into one: after `quietMs` of quiet, or `longestMs` after the first. */
export class Debouncer {
  private timer: NodeJS.Timeout | undefined;
  private deadline = Infinity;

  constructor(
    private readonly run: () => void,
    private readonly quietMs: number,
    private readonly longestMs = Infinity,
  ) {}

  trigger(): void {
    const now = performance.now();
    this.deadline = Math.min(this.deadline, now + this.longestMs);
    // A timer that is overdue must be left to fire, or a steady stream would put it off for ever.
    if (this.timer !== undefined && this.deadline <= now) return;
    clearTimeout(this.timer);
    const delay = Math.min(this.quietMs, this.deadline - now);
    this.timer = setTimeout(() => this.flush(), delay);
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
