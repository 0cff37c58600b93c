// A real Chromium for the tests and the screenshots.
import fs from 'node:fs';
import { chromium } from 'playwright-core';
import { findProgram, runProgram } from './programs.mjs';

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

function installDebianChromium() {
  console.error('Installing Chromium…');
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  runProgram('apt-get', ['update', '-qq'], { env });
  runProgram('apt-get', ['install', '-qq', '-y', 'chromium'], { env });
}

/** The browser's path. Installs Debian's where there is none and this process may. */
export function ensureChromium() {
  const isRoot = process.getuid?.() === 0;
  if (!findChromium() && isRoot && findProgram('apt-get')) installDebianChromium();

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
