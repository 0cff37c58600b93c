import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { formatDot } from '../../server/src/cli/formats/dot';
import { formatMermaid } from '../../server/src/cli/formats/mermaid';
import { launchBrowser } from '../support/browser';
import { ensureProgram } from '../../scripts/support/debian.mjs';
import { scanFiles } from '../support/workspace';
import { HOSTILE, HOSTILE_NAMES, SHOP } from './support';

const shop = await scanFiles(SHOP);
const SPECIFIER = './back\\slash\\N#1;\\';
const hostile = await scanFiles({ ...HOSTILE, 'odd.ts': `import ${JSON.stringify(SPECIFIER)};` });
const HOSTILE_LABELS = [...HOSTILE_NAMES, 'main.ts', 'odd.ts', `unresolved:${SPECIFIER}`].sort();

describe('DOT, as Graphviz reads it', () => {
  function draw(input) {
    const result = spawnSync(ensureProgram('dot', 'graphviz'), ['-Tjson'], {
      input,
      encoding: 'utf8',
    });
    expect(result).toMatchObject({ status: 0, stderr: '' });
    const { objects, edges } = JSON.parse(result.stdout);
    // Graphviz's JSON doubles each backslash that it draws.
    const textOf = ({ _ldraw_ = [] }) =>
      _ldraw_.flatMap(({ text }) => text?.replaceAll('\\\\', '\\') ?? []).join('\n');
    return {
      labels: objects.map(textOf).sort(),
      arrows: edges.map((edge) =>
        `${objects[edge.tail].name} -> ${objects[edge.head].name} ${textOf(edge)}`.trim(),
      ),
    };
  }

  it('has every edge, with its kind', () => {
    const { arrows } = draw(formatDot(shop));
    expect(arrows).toHaveLength(11);
    expect(arrows).toContain('src/cart/checkout.ts -> src/cart/item.ts type');
    expect(arrows).toContain('src/cart/checkout.ts -> npm:zod');
  });

  it('folds by folder, and counts what it folds', () => {
    expect(draw(formatDot(shop, { collapse: 1 })).labels).toEqual([
      'npm:zod',
      'src/ (8)',
      'test/ (1)',
      'unresolved:./missing',
    ]);
    const { arrows } = draw(formatDot(shop, { collapse: 2 }));
    expect(arrows).toContain('src/cart/ -> src/money/');
    expect(arrows).toContain('src/main.ts -> src/cart/');
  });

  it('shows names as typed', () => {
    expect(draw(formatDot(hostile)).labels).toEqual(HOSTILE_LABELS);
  });
});

describe('Mermaid, as Mermaid draws it', () => {
  let browser;
  let page;

  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js'),
    });
  });
  afterAll(() => browser.close());

  const draw = (text) =>
    page.evaluate(async (source) => {
      document.body.innerHTML = (await window.mermaid.render('chart', source)).svg;
      const labels = [...document.querySelectorAll('.node .nodeLabel')];
      return {
        labels: labels.map((label) => label.textContent).sort(),
        markup: document.querySelectorAll('.nodeLabel :not(p)').length,
        edges: document.querySelectorAll('.flowchart-link').length,
      };
    }, text);

  it('has every edge', async () => {
    expect((await draw(formatMermaid(shop))).edges).toBe(11);
    expect((await draw(formatMermaid(shop, { collapse: 1 }))).labels).toContain('src/ (8)');
  });

  it('shows names as typed', async () => {
    expect(await draw(formatMermaid(hostile))).toMatchObject({ labels: HOSTILE_LABELS, markup: 0 });
  });
});
