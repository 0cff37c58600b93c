import { positionAt, type Span } from '../base/positions';
import type { Edge, Module } from '../graph/module';
import { isFixture } from './entries/roles';
import type { Analysis } from './rule';

/** What a generator copies elsewhere. Under `src`, a template is ordinary code. */
const SCAFFOLD = /^(?!(?:.*\/)?src\/)(?:.*\/)?templates?\//;
const RAW_SPECIFIER = /[?&]raw\b|^!*raw-loader!/;
const RAW_OPTION = /\b(?:query|as):\s*['"]\??raw\b/;

/** Whether the file is only ever read as text, so that its imports need not work where it lies. */
export function isData({ path }: Module, analysis: Analysis): boolean {
  const { graph } = analysis;
  const mayBeData = (file: string): boolean => {
    const id = graph.idOf(file);
    if (isFixture(id) || SCAFFOLD.test(id)) return true;
    return [...graph.edgesTo(file)].some((edge) => readsAsText(edge, analysis));
  };
  // Data may import other data. One way in from code makes code of it.
  const files = new Set([path]);
  for (const file of files) {
    if (!mayBeData(file)) return false;
    for (const edge of graph.edgesTo(file)) if (!readsAsText(edge, analysis)) files.add(edge.from);
  }
  return true;
}

function readsAsText({ from, fact }: Edge, analysis: Analysis): boolean {
  if (fact.attributeType === 'text' || RAW_SPECIFIER.test(fact.specifier)) return true;
  const importer = fact.kind === 'glob' ? analysis.graph.get(from) : undefined;
  const text = importer && analysis.sourceTextOf(importer);
  return RAW_OPTION.test(text?.slice(fact.statementStart, fact.statementEnd) ?? '');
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
