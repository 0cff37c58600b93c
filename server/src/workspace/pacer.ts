const SLICE_MS = 10;

/** Cuts long work into slices, so that requests are answered in between. */
export class Pacer {
  private sliceStart = Date.now();
  private pause: Promise<void> | undefined;

  get isDue(): boolean {
    return Math.abs(Date.now() - this.sliceStart) >= SLICE_MS;
  }

  /** Lets waiting input and timers run, then starts a new slice. */
  giveWay(): Promise<void> {
    this.pause ??= new Promise((resolve) => {
      setImmediate(() => {
        this.sliceStart = Date.now();
        this.pause = undefined;
        resolve();
      });
    });
    return this.pause;
  }
}
