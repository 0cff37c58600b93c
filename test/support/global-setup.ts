import { ensureChromium } from '../../scripts/support/chromium.mjs';
import { ensureGraphviz } from './graphviz';

// Runs before the workers start, so that two of them never install a program at once.
export function setup() {
  ensureChromium();
  ensureGraphviz();
}
