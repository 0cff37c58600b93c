import { ensureChromium } from './browser';

// Runs before the workers start, so that two of them never install the browser at once.
export function setup() {
  ensureChromium();
}
