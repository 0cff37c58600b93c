import { ensureChromium } from '../../scripts/support/chromium.mjs';

// Runs before the workers start, so that two of them never install the browser at once.
export function setup() {
  ensureChromium();
}
