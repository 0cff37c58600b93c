// Usage: node scripts/package.mjs [OUTPUT]. Packs the built extension, by default at the root.
import fs from 'node:fs';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { projectRoot } from './bundles.mjs';
import { selfContained } from './support/listing.mjs';

const readText = (file) => fs.readFileSync(path.join(projectRoot, file), 'utf8');

/** vsce points relative addresses at the manifest's repository. This serves where it has none. */
function listingWithoutRepository() {
  const readmePath = 'dist/listing.md';
  const listing = selfContained(readText('README.md'), projectRoot);
  fs.writeFileSync(path.join(projectRoot, readmePath), listing);
  return { readmePath, rewriteRelativeLinks: false, allowMissingRepository: true };
}

const { repository } = JSON.parse(readText('package.json'));
await createVSIX({
  cwd: projectRoot,
  packagePath: process.argv[2],
  dependencies: false,
  ...(repository ? {} : listingWithoutRepository()),
});
