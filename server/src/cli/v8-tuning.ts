// Where V8's defaults do not suit a run that is over in a second, or that holds a huge graph.
import { setFlagsFromString } from 'node:v8';

interface Flag {
  readonly tuned: string;
  readonly original: string;
}

/** Inlining costs the optimiser more time, on a busy machine, than the code it makes wins back. */
const NO_INLINING: Flag = { tuned: '--no-turbo-inlining', original: '--turbo-inlining' };

/** Left alone, the heap grows to four times what is alive: gigabytes, in a huge workspace. */
const SLOW_HEAP_GROWTH: Flag = {
  tuned: '--heap-growing-percent=20',
  original: '--heap-growing-percent=0',
};

/** A run that ends sooner has no large heap. */
const SMALL_HEAP_MS = 1000;

const applied: Flag[] = [];

export function tuneV8(): void {
  apply(NO_INLINING);
  setTimeout(() => apply(SLOW_HEAP_GROWTH), SMALL_HEAP_MS).unref();
}

/** V8 accepts a code cache only under the flags that it was made with. */
export function withFlagsOfStart<T>(act: () => T): T {
  for (const flag of applied) setFlagsFromString(flag.original);
  try {
    return act();
  } finally {
    for (const flag of applied) setFlagsFromString(flag.tuned);
  }
}

function apply(flag: Flag): void {
  applied.push(flag);
  setFlagsFromString(flag.tuned);
}
