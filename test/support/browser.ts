export { launchBrowser } from '../../scripts/support/chromium.mjs';
