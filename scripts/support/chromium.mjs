// A real Chromium for the tests and the screenshots.
import fs from 'node:fs';
import { chromium } from 'playwright-core';
import { installIfAllowed } from './debian.mjs';
import { findProgram } from './programs.mjs';

const SETTING = 'IMPORTSCOPE_CHROMIUM';
const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const FLAGS = [
  // A page reaches loopback and nothing else.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  '--no-proxy-server',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const chosen = process.env[SETTING];
  if (chosen && !fs.existsSync(chosen)) throw new Error(`${SETTING} names no file: ${chosen}`);
  return chosen || (findProgram(...PROGRAM_NAMES) ?? USUAL_PLACES.find(fs.existsSync));
}

/** The browser's path. Installs Debian's where there is none and this process may. */
export function ensureChromium() {
  if (!findChromium()) installIfAllowed('chromium');

  const found = findChromium();
  if (found) return found;
  const command =
    process.platform === 'darwin'
      ? 'brew install --cask google-chrome'
      : 'sudo apt-get install -y chromium';
  throw new Error(
    `The tests need Chromium or Chrome. Run \`${command}\`, or set ${SETTING} to its path.`,
  );
}

export function launchBrowser() {
  return chromium.launch({ executablePath: ensureChromium(), args: FLAGS });
}
