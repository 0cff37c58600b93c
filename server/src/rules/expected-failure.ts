import { positionAt, type Span } from '../base/positions';
import type { Edge, Module } from '../graph/module';
import { isFixtureOrScaffold, mayBeTestInput } from './entries/roles';
import type { Analysis } from './rule';

const TEST_CALL =
  /^(?:describe|it|test|suite|bench|(?:before|after)\w*)\b[\w.]*\(|\b(?:assert|expect)[.(]/m;
const MOCK_CALL = /\bjest\s*\.\w*[mM]ock\w*\(\s*['"]([^'"]*)/g;
const RAW_SPECIFIER = /[?&]raw\b|^!*raw-loader!/;
const RAW_OPTION = /\b(?:query|as):\s*['"]\??raw\b/;

/** Whether the file is only ever read as text, so that its imports need not work where it lies. */
export function isData({ path }: Module, analysis: Analysis): boolean {
  const { graph } = analysis;
  const mayBeData = (file: string): boolean => {
    const id = graph.idOf(file);
    if (isFixtureOrScaffold(id) || isTestInput(file, analysis)) return true;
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

/** A file deep in a folder of tests that tests nothing itself, such as a sample to format. */
function isTestInput(path: string, analysis: Analysis): boolean {
  const module = analysis.graph.get(path);
  if (!module || !mayBeTestInput(analysis.graph.idOf(path))) return false;
  return !TEST_CALL.test(analysis.sourceTextOf(module) ?? '');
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

/** Only `checkJs` makes a comment's types matter. */
export function isUncheckedComment({ from, fact }: Edge, { resolver }: Analysis): boolean {
  return fact.kind === 'jsdoc' && !resolver.projectOf(from)?.options.checkJs;
}

/** Whether the author has told the compiler to let the whole file pass. */
export function isUnchecked(module: Module, analysis: Analysis): boolean {
  const head = analysis.sourceTextOf(module)?.slice(0, module.facts.imports[0]?.start) ?? '';
  return /\/\/\s*@ts-nocheck\b/.test(head);
}

/** `jest.mock(name, factory, { virtual: true })` makes the module for the rest of the file. */
export function isVirtuallyMocked(module: Module, specifier: string, analysis: Analysis): boolean {
  const text = analysis.sourceTextOf(module) ?? '';
  if (!/\bvirtual:\s*true\b/.test(text)) return false;
  return [...text.matchAll(MOCK_CALL)].some(([, mocked]) => mocked === specifier);
}
