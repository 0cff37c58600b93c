import { expect, test } from 'vitest';
import { summarizeScan } from '../../client/src/scan-summary';

const root = (name, state, done, active = 0, waiting = 0) => ({
  root: `file:///${name}`,
  name,
  state,
  done,
  active,
  waiting,
});

test('adds up the progress of all folders while one is scanning', () => {
  const roots = [root('app', 'scanning', 10, 4, 86), root('lib', 'ready', 1200)];
  expect(summarizeScan('running', roots)).toEqual({
    state: 'scanning',
    label: 'Importscope 1210/1300',
    details: ['app: 10 done, 4 active, 86 waiting', 'lib: 1,200 files'],
  });
});

test('shows no count before the first file is found', () => {
  expect(summarizeScan('running', [root('app', 'scanning', 0)]).label).toBe('Importscope');
});

test('says that the graph is partial after a cancelled scan', () => {
  expect(summarizeScan('running', [root('app', 'cancelled', 1), root('lib', 'ready', 2)])).toEqual({
    state: 'cancelled',
    label: 'Importscope: partial',
    details: ['app: scan cancelled after 1 file', 'lib: 2 files'],
  });
});

test('a stopped server outranks its last report', () => {
  expect(summarizeScan('stopped', [root('app', 'ready', 2)]).state).toBe('stopped');
});
