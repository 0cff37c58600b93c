import { positionAt, type Span } from '../base/positions';
import type { Module } from '../graph/module';
import { isFixture } from './entries/roles';
import type { Analysis } from './rule';

/** What a generator copies elsewhere. Under `src`, a template is ordinary code. */
const SCAFFOLD = /^(?!(?:.*\/)?src\/)(?:.*\/)?templates?\//;

/** Whether the file is only ever read as text, so that its imports need not work where it lies. */
export function isData({ path }: Module, { graph }: Analysis): boolean {
  const importers = [...graph.edgesTo(path)];
  const id = graph.idOf(path);
  if (importers.length === 0) return isFixture(id) || SCAFFOLD.test(id);
  return importers.every(({ fact }) => /[?&]raw\b|^!*raw-loader!/.test(fact.specifier));
}

/** Whether the author has said, with `@ts-expect-error`, that nothing answers at `place`. */
export function isExpectedToFail(module: Module, place: Span, analysis: Analysis): boolean {
  const { lineStarts } = module.facts;
  const { line } = positionAt(lineStarts, place.start);
  if (line === 1) return false;
  const lineAbove = analysis
    .sourceTextOf(module)
    ?.slice(lineStarts[line - 2], lineStarts[line - 1]);
  return /^\s*\/[/*]+\s*@ts-expect-error\b/.test(lineAbove ?? '');
}
