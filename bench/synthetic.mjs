// A generated TypeScript workspace whose files all lie in one cycle that runs at load.
import fs from 'node:fs';
import path from 'node:path';
import { scratch } from './measure.mjs';

const FILES_PER_FOLDER = 50;

export const nameOf = (number) => `src/part${Math.floor(number / FILES_PER_FOLDER)}/file${number}`;

function textOf(number, total) {
  const others = [1, 2, 61, 1009].map((step) => (number + step) % total);
  const [next] = others;
  return [
    ...others.map((other) => `import { step${other} } from '../../${nameOf(other)}';`),
    `import type { Options${next} } from '../../${nameOf(next)}';`,
    '',
    `export interface Options${number} {`,
    '  depth: number;',
    `  next?: Options${next};`,
    '}',
    '',
    '/** Adds up what the other steps give, until the depth runs out. */',
    `export function step${number}({ depth }: { depth: number }): number {`,
    '  if (depth === 0) return 1;',
    '  const deeper = { depth: depth - 1 };',
    `  return ${others.map((other) => `step${other}(deeper)`).join(' + ')};`,
    '}',
    '',
  ].join('\n');
}

export function writeSynthetic(total) {
  const root = path.join(scratch, `synthetic-${total}`);
  for (let number = 0; number < total; number++) {
    const file = path.join(root, `${nameOf(number)}.ts`);
    if (number % FILES_PER_FOLDER === 0) fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, textOf(number, total));
  }
  const manifest = { private: true, type: 'module', main: `${nameOf(0)}.ts` };
  const tsconfig = { compilerOptions: { module: 'esnext', moduleResolution: 'bundler' } };
  fs.writeFileSync(path.join(root, 'package.json'), JSON.stringify(manifest));
  fs.writeFileSync(path.join(root, 'tsconfig.json'), JSON.stringify(tsconfig));
  return root;
}
