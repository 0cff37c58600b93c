// Real code to measure on: npm packages that ship their sources. Run it to fetch them all.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const downloads = path.join(
  process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'),
  'importscope-dev',
);

const nodeNext = { module: 'nodenext', moduleResolution: 'nodenext' };
const bundler = { module: 'esnext', moduleResolution: 'bundler', jsx: 'react-jsx' };

/** `built` is left out. `options` stands in for a tsconfig that the package does not ship whole. */
const corpora = {
  viem: { version: '2.58.13', built: ['_cjs', '_esm', '_types'], options: nodeNext },
  rxjs: { version: '7.8.2', built: ['dist'] },
  effect: { version: '3.22.6', built: ['dist'], options: nodeNext },
  three: { version: '0.187.0', built: ['build'] },
  webpack: { version: '5.114.1', built: [] },
  tldraw: { version: '5.1.1', built: ['dist-cjs', 'dist-esm'], options: bundler },
  'monaco-editor': { version: '0.58.0', built: ['dev', 'min'] },
  // Sanity Studio: a whole React application.
  sanity: {
    version: '3.68.3',
    built: ['lib'],
    options: {
      ...bundler,
      paths: { sanity: ['./src/_exports/index.ts'], 'sanity/*': ['./src/_exports/*.ts'] },
    },
  },
};

export const corpusNames = Object.keys(corpora);

/** Unpacks `NAME@VERSION` from npm into `folder`, which appears only once it is whole. */
export function unpack(spec, folder, prepare = () => {}) {
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(path.dirname(folder), { recursive: true });
  const scratch = fs.mkdtempSync(`${folder}-`);
  const options = { cwd: scratch, encoding: 'utf8', shell: process.platform === 'win32' };
  const archive = execFileSync('npm', ['pack', '--silent', spec], options).trim();
  execFileSync('tar', ['-xzf', archive], options);
  prepare(path.join(scratch, 'package'));
  fs.renameSync(path.join(scratch, 'package'), folder);
  fs.rmSync(scratch, { recursive: true });
  return folder;
}

/** The corpus's folder, fetched on first use. */
export function corpusFolder(name) {
  if (!Object.hasOwn(corpora, name)) {
    throw new Error(`No corpus is named "${name}". Choose from: ${corpusNames.join(', ')}.`);
  }
  const { version, built, options } = corpora[name];
  return unpack(`${name}@${version}`, path.join(downloads, 'corpora', name), (folder) => {
    for (const output of built) fs.rmSync(path.join(folder, output), { recursive: true });
    if (!options) return;
    const tsconfig = { compilerOptions: { target: 'es2022', noEmit: true, ...options } };
    fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify(tsconfig, null, 2));
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const name of corpusNames) console.log(corpusFolder(name));
}
