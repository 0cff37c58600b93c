import { expect, test } from 'vitest';
import { readDetails } from '../../server/src/syntax/details/read-details';
import { readFactsFully, skimFacts } from '../../server/src/syntax/read-facts';
import { readRuntimeFacts } from '../../server/src/syntax/runtime-facts';
import { mutate, randomOf } from './mutate';

const ROUNDS = 400;

const MODULE = `import a, { b as c, type D } from './a';
import * as ns from "./ns" // ns.no
export { c, local as default };
export * from './b'
const local = ns.one / 2, pattern = /['"{]/g
export const text = \`a \${ns.two + \`\${'}'}\`}\`;
export async function load(name) {
  if (name) return (await import('./c')).three;
  try { return import(\`./d/\${name}.js\`) } catch { return a[0] / 2 }
}
`;

const TYPES = `export type E<T = D> = T extends string ? Map<T, () => void> : import('./e').F
export const table: Record<string, E> = new Map<string, E>()
interface G { <T>(h: T): T }
@sealed({ load: () => import('./f') })
export abstract class H<const T> implements G { @field i?: T
  [key: string]: unknown; abstract n(): void; declare o: T
  j(): number { return this.k! / 2 } }
export class P { static [key: string]: 1; accessor q = local; constructor(); constructor(private r?: D) {} }
export type { G }
declare module 'l' { export * from 'm' }
`;

const MARKUP = `export const View = ({ items }) => (
  <ns.List title="it's" {...items}>
    don't import('./no') {items.map((item) => <b key={item / 2}>(one)</b>)}
  </ns.List>
)
`;

const COMMON_JS = `'use strict';
/** @typedef {import('./a').A} A */
const b = require('./b'), { c } = require('./c');
class D { e(require) { require('./no') } get f() { return require('./f').g / b.h } }
// importscope-ignore unused-export
exports.D = D
module.exports.c = c;
`;

const SAMPLES = [
  ['js', MODULE + MARKUP],
  ['js', COMMON_JS],
  ['ts', MODULE + TYPES],
  ['tsx', MODULE + TYPES + MARKUP],
  ['vue', `<template><ns.A /></template>\n<script lang="ts">\n${MODULE}</script>`],
] as const;

test.each(SAMPLES)('the depths agree on whatever is valid in mutated %s', (language, sample) => {
  const random = randomOf(sample.length);
  let compared = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const text = mutate(sample, random);
    const skimmed = skimFacts(text, language);
    const full = readFactsFully(text, language);
    if (!skimmed || full.issues.some(({ kind }) => kind !== 'dynamic-specifier')) continue;
    expect(skimmed, text).toEqual(full);
    compared++;
  }
  expect(compared).toBeGreaterThan(ROUNDS / 5);
});

test.each(SAMPLES)('no reader of the full parse throws on mutated %s', (language, sample) => {
  const random = randomOf(sample.length);
  for (let round = 0; round < ROUNDS / 4; round++) {
    const text = round === 0 ? sample : mutate(sample, random);
    const facts = readFactsFully(text, language);
    expect(() => readRuntimeFacts(text, language, facts), text).not.toThrow();
    expect(() => readDetails(text, language), text).not.toThrow();
  }
});
