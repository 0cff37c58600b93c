import type { Comment, Node, Program } from 'acorn';
import { positionAt, type Span } from '../../base/positions';
import type { ModuleFacts } from '../facts';
import type { Language } from '../language';
import { parseSource, type SourceOptions } from '../parse/parse-source';
import { factsOfParsed } from '../read-facts';
import { analyzeScopes, type Scopes } from '../scope/analyze-scopes';
import { type FirstValue, firstValuesOf } from './assignments';
import type { ImportUse, Place } from './details';
import { visitAll, type Visits } from './visits';

/** A parsed file, with the indexes that the readers of its details share. */
export interface SourceTree {
  readonly text: string;
  readonly program: Program;
  readonly comments: readonly Comment[];
  readonly facts: ModuleFacts;
  readonly scopes: Scopes;
  readonly visits: Visits;
  /** By the identifier that declares each variable. */
  readonly firstValues: ReadonlyMap<Node, FirstValue>;
  /** What each imported name stands for, by the offset at which it is declared. */
  readonly importedNames: ReadonlyMap<number, ImportUse>;
  /** The module that each `require()` and `import()` gives, by the offset of the call. */
  readonly importCalls: ReadonlyMap<number, ImportUse & Span>;
}

export function readTree(text: string, language: Language, options?: SourceOptions): SourceTree {
  const parsed = parseSource(text, language, options);
  const { program, comments } = parsed;
  const facts = factsOfParsed(parsed, text, language, options);
  const scopes = analyzeScopes(program);
  const visits = visitAll(program, offsetsNamedBy(facts));
  const firstValues = firstValuesOf(visits, scopes);
  return { text, program, comments, facts, scopes, visits, firstValues, ...indexImports(facts) };
}

function offsetsNamedBy({ imports, exports }: ModuleFacts): Set<number> {
  return new Set([
    ...imports.map((fact) => fact.statementStart),
    ...exports.flatMap((fact) => [fact.start, fact.declarationStart, fact.statementStart]),
  ]);
}

function indexImports(facts: ModuleFacts): Pick<SourceTree, 'importedNames' | 'importCalls'> {
  const importedNames = new Map<number, ImportUse>();
  const importCalls = new Map<number, ImportUse & Span>();
  for (const { specifier, kind, bindings, statementStart, statementEnd } of facts.imports) {
    for (const { imported, localStart } of bindings) {
      importedNames.set(localStart, { specifier, kind, path: imported === '*' ? [] : [imported] });
    }
    if (kind === 'require' || kind === 'dynamic') {
      const call = { specifier, kind, path: [], start: statementStart, end: statementEnd };
      importCalls.set(statementStart, call);
    }
  }
  return { importedNames, importCalls };
}

export function placeOf(lineStarts: readonly number[], { start, end }: Span): Place {
  const { line, column } = positionAt(lineStarts, start);
  return { line, column, start, end };
}
