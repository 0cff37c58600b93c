#!/usr/bin/env node
// Starts main.js from V8's code cache, which spares a short run the time to compile it. Like
// Python's bytecode, the cache lies beside the code, and is simply not kept where that is read-only.
import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { tuneV8, withFlagsOfStart } from './v8-tuning';

interface Bundle {
  main(args: string[]): void;
}

type ModuleWrapper = (module: { exports: object }, require: NodeJS.Require, folder: string) => void;

/** By then a server has compiled what its start needs. */
const WARM_AFTER_MS = 5000;

function launch(args: string[]): void {
  const file = join(__dirname, 'main.js');
  const cacheFile = cacheFileOf(file, args);
  const cachedData = cacheFile === undefined ? undefined : readIfThere(cacheFile);
  const source = `(function (module, require, __dirname) {${readFileSync(file).toString()}\n})`;
  const script = new Script(source, { filename: file, cachedData });

  if (cacheFile !== undefined && (!cachedData || script.cachedDataRejected)) {
    const save = (): void => {
      process.off('exit', save);
      writeIfAllowed(cacheFile, script);
    };
    process.on('exit', save);
    setTimeout(save, WARM_AFTER_MS).unref();
  }

  const bundle = { exports: {} };
  (script.runInThisContext() as ModuleWrapper)(bundle, require, __dirname);
  tuneV8();
  (bundle.exports as Bundle).main(args);
}

/** One for each command, as each runs other code. V8 itself checks only the source's length. */
function cacheFileOf(file: string, [command = '', ...rest]: string[]): string | undefined {
  if (!['check', 'graph', 'lsp'].includes(command) || rest.includes('--help')) return undefined;
  const { mtimeMs, ctimeMs } = statSync(file);
  const name = [command, process.versions.v8, process.arch, mtimeMs, ctimeMs].join('-');
  return join(__dirname, 'code-cache', name);
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

function writeIfAllowed(file: string, script: Script): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    const draft = `${file}.${process.pid}`;
    // Fails early where nothing can be written, before the cache is worked out.
    writeFileSync(draft, '');
    writeFileSync(
      draft,
      withFlagsOfStart(() => script.createCachedData()),
    );
    renameSync(draft, file);
  } catch {
    // The next start compiles the code, as this one did.
  }
}

launch(process.argv.slice(2));
