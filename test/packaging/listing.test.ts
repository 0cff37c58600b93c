import fs from 'node:fs';
import { expect, test } from 'vitest';
import { selfContained } from '../../scripts/support/listing.mjs';

const icon = `data:image/png;base64,${fs.readFileSync('media/icon.png', 'base64')}`;

test('puts relative images inside the text', () => {
  expect(selfContained('![An icon](icon.png)', 'media')).toBe(`![An icon](${icon})`);
  expect(selfContained('<img alt="" src="icon.png">', 'media')).toBe(`<img alt="" src="${icon}">`);
});

test('turns relative links into text, and keeps the others', () => {
  const kept = '[above](#limits), [a site](https://example.com/a.md)';
  expect(selfContained(`[Rules](docs/rules.md), ${kept}`, '.')).toBe(`Rules, ${kept}`);
});
