import type { Row, SliceNode } from '../../server/src/protocol/views';
import { icon } from './dom';

const CODICONS: Record<Row['icon'], string> = {
  file: 'file-code',
  asset: 'file-media',
  package: 'package',
  builtin: 'terminal',
  virtual: 'cloud',
  unresolved: 'question',
  folder: 'folder',
  group: 'files',
  function: 'symbol-method',
  export: 'symbol-variable',
  type: 'symbol-interface',
  worker: 'server-process',
  test: 'beaker',
  cycle: 'sync',
  cut: 'debug-disconnect',
  entry: 'home',
  error: 'error',
  warning: 'warning',
  info: 'info',
  hint: 'lightbulb',
};

export function iconOf(kind: Row['icon']): HTMLElement {
  return icon(CODICONS[kind], `kind-${kind}`);
}

export function iconOfNode({ kind, key, isTest, isStart, fold }: SliceNode): HTMLElement {
  if (kind === 'folder' && key.endsWith('npm:')) return iconOf('package');
  if (isTest) return iconOf('test');
  if (isStart) return iconOf('entry');
  return kind === 'folder' && fold === 'open' ? icon('folder-opened', 'kind-folder') : iconOf(kind);
}
