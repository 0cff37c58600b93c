import { ensureChromium } from '../../scripts/support/chromium.mjs';
import { ensureProgram } from '../../scripts/support/debian.mjs';

// Runs before the workers start, so that two of them never install a program at once.
export function setup() {
  ensureChromium();
  ensureProgram('dot', 'graphviz');
}
