// Between collections V8 lets the heap grow to four times what is alive. That suits a small
// workspace, and would cost a huge one gigabytes.

const SMALL_HEAP_MS = 1000;
const GROWTH_PERCENT = 20;
const V8_DECIDES = 0;

let isLimited = false;

/** A run that ends sooner has no large heap, and is spared loading `node:v8`. */
export function limitHeapGrowthSoon(): void {
  setTimeout(() => {
    isLimited = true;
    setGrowth(GROWTH_PERCENT);
  }, SMALL_HEAP_MS).unref();
}

/** V8 accepts a code cache only under the flags that it was made with. */
export function withFlagsOfStart<T>(act: () => T): T {
  if (!isLimited) return act();
  setGrowth(V8_DECIDES);
  try {
    return act();
  } finally {
    setGrowth(GROWTH_PERCENT);
  }
}

function setGrowth(percent: number): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- an `import` would load it at start-up
  const v8 = require('node:v8') as typeof import('node:v8');
  v8.setFlagsFromString(`--heap-growing-percent=${percent}`);
}
