// Opens a folder in a real VS Code with the extension installed from its .vsix.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { projectRoot } from '../../../scripts/bundles.mjs';
import { launchBrowser } from '../../../scripts/support/chromium.mjs';
import { startCodeServer } from './code-server.mjs';
import { GraphView } from './graph-view.mjs';
import { Workbench } from './workbench.mjs';

const GESTURE_TIMEOUT_MS = 60_000;

async function startWithExtension(options) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'importscope-vsix-'));
  try {
    const vsix = path.join(scratch, 'importscope.vsix');
    execFileSync(process.execPath, ['scripts/package.mjs', vsix], { cwd: projectRoot });
    return await startCodeServer({ vsix, ...options });
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

export async function openEditor({ folder, settings = {}, isTrusted = true, screen = {} }) {
  const browser = await launchBrowser();
  let server;
  const close = async () => {
    await browser.close();
    await server?.stop();
  };

  try {
    server = await startWithExtension({ settings, isTrusted });
    const page = await browser.newPage({ viewport: { width: 1200, height: 720 }, ...screen });
    page.setDefaultTimeout(GESTURE_TIMEOUT_MS);
    const workbench = new Workbench(page);
    await workbench.load(`${server.url}?folder=${encodeURIComponent(folder)}`);
    return {
      page,
      workbench,
      sidebar: new GraphView(page, 'sidebar'),
      map: new GraphView(page, 'map'),
      readLog: server.readLog,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
