import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWebviewMessage } from '../../client/src/views/message-checks';

const node = { root: 'file:///project', id: 'src/a.ts' };

test.each([
  { type: 'ready' },
  { type: 'query', ticket: 1, root: node.root, query: { kind: 'search' } },
  { type: 'open', node },
  { type: 'open', node, position: { line: 1, column: 1 } },
  { type: 'openMap' },
  { type: 'openMap', command: { name: 'reveal', node } },
  { type: 'navigation', isPinned: true, canGoBack: false, canGoForward: false },
  { type: 'save', format: 'svg', content: '<svg/>' },
])('accepts %j', (message) => {
  expect(isWebviewMessage(message)).toBe(true);
});

test.each([
  null,
  'ready',
  { type: 'unknown' },
  { type: 'constructor' },
  { type: ['ready'] },
  { type: 'query', ticket: '1', root: node.root, query: {} },
  { type: 'query', ticket: 1, root: node.root, query: null },
  { type: 'open', uri: 'file:///project/src/a.ts' },
  { type: 'open', node: { root: node.root } },
  { type: 'open', node, position: { line: 0, column: 1 } },
  { type: 'open', node, position: { line: 1.5, column: 1 } },
  { type: 'openMap', command: { name: 'reveal' } },
  { type: 'openMap', command: { name: 'export', format: 'exe' } },
  { type: 'navigation', isPinned: 'yes', canGoBack: false, canGoForward: false },
  { type: 'save', format: '../png', content: '' },
  { type: 'save', format: 'png' },
])('refuses %j', (message) => {
  expect(isWebviewMessage(message)).toBe(false);
});

test('gives a verdict on any value, and never throws', () => {
  const type = fc.constantFrom('query', 'open', 'openMap', 'save');
  const message = fc.record({ type, node: fc.anything(), command: fc.anything() });
  fc.assert(
    fc.property(message, (value) => typeof isWebviewMessage(value) === 'boolean'),
    { seed: 1 },
  );
});
