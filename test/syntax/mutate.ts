// Seeded edits to source text. Many keep it valid, and put the skim where it could go wrong.

const TRIVIA = [
  ' ',
  '\n',
  '\r\n',
  '\t',
  '\u00a0',
  '/* } */',
  "// '\n",
  '/**\n*/',
  '/*require("c")*/',
];
const TOKENS = [...'(){}[]<>/\'"`\\,;:?!.=@#*+-$', '${', '=>', '</', '/>', '++', '...', 'é'].concat(
  'import export const type class function async default of as void require exports'.split(' '),
);
const STATEMENTS = [
  "require('./added')",
  "import('./added').then((m) => m.added)",
  "if (a) /['`{]/.test(b)",
  'a = b / c / d',
  'a++ / 2 / 1',
  '/=import("x")/.exec(a)',
  "`${`${require('./deep')}}`}`",
  'export const lt = a<b, gt = c>d',
  'export let one, two',
  'const { a, b: [c] } = d; export { a, c }',
  'label: { break label }',
  'exports.added = 1',
  'do a(); while (b)',
  "function shadow(require) { require('./no') }",
  "<p title='\\'>don't /* {a}</p>",
  'type Added = Map<string, () => void>',
  'export { Added }',
  'export default Added',
  '@added class Added {}',
];

/** Mulberry32: numbers in [0, 1) that depend on the seed alone. */
export function randomOf(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function mutate(source: string, random: () => number): string {
  const below = (limit: number) => Math.floor(random() * limit);
  const pick = (items: string[]) => items[below(items.length)];
  let text = source;
  const splice = (at: number, length: number, insert = '') =>
    text.slice(0, at) + insert + text.slice(at + length);
  const next = (pattern: RegExp) => {
    const from = below(text.length);
    return from + Math.max(0, text.slice(from).search(pattern));
  };
  const edits = [
    () => splice(next(/[\s(){}.,;<]/), 0, pick(TRIVIA)),
    () => splice(next(/ /), 1, pick(TRIVIA)),
    () => splice(next(/\n/), 0, `\n${pick(STATEMENTS)}${pick(['', ';'])}`),
    () => splice(next(/\n\S/), 0, `\n${pick(STATEMENTS)}${pick(['', ';'])}`),
    () => splice(next(/\W/), 0, pick(TOKENS)),
    () => splice(next(/[;\s]/), 1),
    () => splice(below(text.length), below(30)),
    () => text.slice(0, next(/\n/)),
  ];
  for (let count = 1 + below(3); count > 0; count--) text = edits[below(edits.length)]();
  return text;
}
