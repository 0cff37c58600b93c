import { answerView } from '../../server/src/views/answer';
import { viewSourceOf } from '../../server/src/workspace/view-source';
import { scanFiles } from '../support/workspace';

export async function sourceOf(workspace) {
  return viewSourceOf(workspace, await workspace.problems());
}

/** A scanned workspace, and the function that answers queries about it. */
export async function viewsOf(files) {
  const workspace = await scanFiles(files);
  const ask = async (query) => answerView(await sourceOf(workspace), query);
  return { workspace, ask };
}

/** Each edge as `from -> to`, by id or else by label, with its count where it is more than one. */
export function arrowsOf({ slice }) {
  const names = new Map(slice.nodes.map(({ key, id, label }) => [key, id ?? label]));
  return slice.edges
    .map(
      ({ from, to, count }) =>
        `${names.get(from)} -> ${names.get(to)}${count > 1 ? ` ×${count}` : ''}`,
    )
    .sort();
}

export function nodeWith({ slice }, name) {
  return slice.nodes.find(({ id, label }) => (id ?? label) === name);
}

export function rowsOf({ sections }, title) {
  return sections.find((section) => section.title === title)?.rows ?? [];
}

export function manyFiles(amount, nameOf, textOf) {
  return Object.fromEntries(Array.from({ length: amount }, (_, n) => [nameOf(n), textOf(n)]));
}

/** A small application with every kind of edge, a barrel, a cycle, a test and a job. */
export const SHOP = {
  'package.json': JSON.stringify({
    type: 'module',
    main: 'src/main.ts',
    dependencies: { zod: '3' },
  }),
  'src/main.ts': `import { checkout } from './cart/checkout';\ncheckout();\n`,
  'src/cart/checkout.ts': `import { z } from 'zod';
import { total } from '../money';
import type { Item } from './item';
import { queue, workers } from '../queue';
import './missing';

export function checkout(items: Item[] = []) {
  queue.enqueueJob(workers.email, { type: 'receipt' });
  void import('./receipt');
  return total(z.array(items));
}
`,
  'src/cart/item.ts': 'export interface Item { price: number }\n',
  'src/cart/receipt.ts': 'export const receipt = 1;\n',
  'src/money/index.ts': `export { total } from './total';\nexport * from './round';\n`,
  'src/money/total.ts': `import { round } from './round';\n\nexport function total(items) {\n  return round(items.length);\n}\n`,
  'src/money/round.ts': 'export const round = (amount) => amount;\n',
  'src/queue.ts': 'export const queue = {};\nexport const workers = {};\n',
  'test/checkout.test.ts': `import { checkout } from '../src/cart/checkout';\ncheckout();\n`,
};

/** Two groups of cycles. The smaller one crashes when `main.js` is loaded. */
export const TANGLED = {
  'package.json': JSON.stringify({ type: 'module', main: 'main.js' }),
  'main.js': `import './base.js';\nimport './one.js';\n`,
  'base.js': `import { Derived } from './derived.js';\nexport class Base { make = () => new Derived(); }\n`,
  'derived.js': `import { Base } from './base.js';\nexport class Derived extends Base {}\n`,
  'one.js': `import { two } from './two.js';\nexport function one() { two(); }\n`,
  'two.js': `import { three } from './three.js';\nexport function two() { three(); }\n`,
  'three.js': `import { one } from './one.js';\nexport function three() { one(); }\n`,
};

/** Names that mean something in HTML, Markdown, DOT or Mermaid. */
export const HOSTILE_NAMES = [
  '<img src=x onerror=alert(1)>.ts',
  '</script><!--.ts',
  'say "hi" & \'bye\' &amp; &lt;.ts',
  '`tick` __bold__ *star* ~~gone~~.ts',
  '[link](other) {x} | y; z.ts',
  '$$x$$ fa:fa-car %% end.ts',
  '1. style a:b -->.ts',
  'www.example.ts',
  'naïve 文件 🙂.ts',
];

export const HOSTILE = {
  'main.ts': HOSTILE_NAMES.map((name) => `import ${JSON.stringify(`./${name}`)};\n`).join(''),
  ...Object.fromEntries(HOSTILE_NAMES.map((name) => [name, 'export {};\n'])),
};
