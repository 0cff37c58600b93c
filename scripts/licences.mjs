// Writes the licences of the packages that the bundles hold, by what esbuild really reads.
import fs from 'node:fs';
import path from 'node:path';
import esbuild from 'esbuild';
import { bundles, projectRoot } from './bundles.mjs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice)/i;
const RULE = '='.repeat(80);

async function bundledPackageFolders() {
  const builds = await Promise.all(
    Object.values(bundles).map((options) =>
      esbuild.build({ ...options, write: false, metafile: true, minify: false }),
    ),
  );
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input) ?? []));
  return [...folders].sort().map((folder) => path.resolve(projectRoot, folder));
}

function noticeOf(folder) {
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  if (texts.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  return [`${RULE}\n${name} ${version} (${license})\n${RULE}`, ...texts].join('\n\n');
}

const notices = (await bundledPackageFolders()).map(noticeOf);
const text = ['Importscope includes the following packages.', ...notices].join('\n\n');
fs.writeFileSync(path.join(projectRoot, 'dist/THIRD-PARTY-LICENSES.txt'), `${text}\n`);
