// Runs code-server on loopback, with an empty profile that holds one extension.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ensureCodeServer } from './install.mjs';

/** Nothing that reaches for the network, keeps moving, or opens by itself in the way of a click. */
const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.cursorBlinking': 'solid',
  'editor.minimap.enabled': false,
  'workbench.reduceMotion': 'on',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};
const SERVING_FLAGS = [
  '--bind-addr=127.0.0.1:0',
  '--auth=none',
  '--disable-proxy',
  '--disable-telemetry',
  '--disable-update-check',
];

function listeningUrl(server) {
  let output = '';
  return new Promise((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      const url = /listening on (http:\S+)\s/.exec(output)?.[1];
      if (url) resolve(url);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    server.once('exit', (code) => reject(new Error(`code-server exited with ${code}:\n${output}`)));
  });
}

export async function startCodeServer({ vsix, settings, isTrusted }) {
  const { node, script } = ensureCodeServer();
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'importscope-editor-'));
  fs.mkdirSync(path.join(home, 'User'));
  const allSettings = { ...QUIET_SETTINGS, ...settings };
  fs.writeFileSync(path.join(home, 'User/settings.json'), JSON.stringify(allSettings));

  const profile = [
    script,
    `--config=${path.join(home, 'config.yaml')}`,
    `--user-data-dir=${home}`,
    `--extensions-dir=${path.join(home, 'extensions')}`,
  ];
  const env = {
    ...process.env,
    EXTENSIONS_GALLERY: '{}',
    XDG_CACHE_HOME: path.join(home, 'cache'),
  };
  // In VS Code's terminal, this would hand the command to the window that is already open.
  delete env.VSCODE_IPC_HOOK_CLI;
  execFileSync(node, [...profile, `--install-extension=${vsix}`], { env });

  const trust = isTrusted ? ['--disable-workspace-trust'] : [];
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(node, [...profile, ...SERVING_FLAGS, ...trust], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(server, 'exit');
  const kill = () => {
    if (server.exitCode === null && server.signalCode === null) {
      process.kill(-server.pid, 'SIGKILL');
    }
  };
  process.once('exit', kill);

  return {
    url: await listeningUrl(server),
    /** The text of the extension's output channel, from every window so far. */
    readLog: () =>
      fs
        .readdirSync(path.join(home, 'logs'), { recursive: true })
        .filter((file) => path.basename(file) === 'Importscope.log')
        .sort()
        .map((file) => fs.readFileSync(path.join(home, 'logs', file), 'utf8'))
        .join(''),
    async stop() {
      kill();
      await exited;
      process.off('exit', kill);
      fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
