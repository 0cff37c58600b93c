const SLICE_MS = 10;
/** A request takes several turns of the event loop from its arrival to its reply. */
const TURNS_PER_PAUSE = 12;

/** Shared, so that one piece of work does not fill the pause of another. */
let pause: Promise<void> | undefined;

/** Cuts long work into slices, so that requests are answered in between. */
export class Pacer {
  private sliceStart = Date.now();

  get isDue(): boolean {
    return Math.abs(Date.now() - this.sliceStart) >= SLICE_MS;
  }

  /** Lets waiting input and timers run, then starts a new slice. */
  async giveWay(): Promise<void> {
    await (pause ??= idleTurns());
    this.sliceStart = Date.now();
  }
}

async function idleTurns(): Promise<void> {
  for (let turn = 0; turn < TURNS_PER_PAUSE; turn++) await new Promise(setImmediate);
  pause = undefined;
}
