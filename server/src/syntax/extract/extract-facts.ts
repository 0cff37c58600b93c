// The one extractor: a reading, from either depth, to facts.
import type { AnyNode } from 'acorn';
import { trimmed } from '../../base/collections';
import { lineStartsOf } from '../../base/positions';
import type { ImportFact, ModuleFacts } from '../facts';
import type { Language } from '../language';
import { isComponent, type Script } from '../scripts';
import { Collector, detach } from './collector';
import { collectCommentImports, suppressionsOf } from './comment-facts';
import { CommonJsExports } from './commonjs-exports';
import { addImpliedDefault, collectComponentImports } from './component-facts';
import { collectExportStatement, exportsImplicitly } from './export-statements';
import { collectImportStatement } from './import-statements';
import { Locals } from './locals';
import { ModuleGlobals } from './module-globals';
import { collectMembers } from './name-uses';
import { visitPlaces, type Place } from './places';
import type { Reading } from './reading';
import { ReferenceFinder } from './references';

const MAY_REFER = /^(?:(?:Call|New|Import|Assignment)Expression|TSImportType)$/;

export function extractFacts(
  reading: Reading,
  language: Language,
  isDeclaration: boolean,
): ModuleFacts {
  const { text, statements, scripts } = reading;
  const collector = new Collector(text);
  const locals = new Locals(statements, collector);

  // Imports come first, since an export may pass on a name that is imported further down.
  for (const statement of statements) collectImportStatement(statement, collector);
  const collectCommonJsExports = collectReferences(reading, locals, collector);
  const context = { collector, locals };
  for (const statement of statements) {
    if (!isHidden(statement, scripts)) collectExportStatement(statement, context);
  }
  if (isComponent(language)) {
    collectComponentImports(scripts, language, collector);
    addImpliedDefault(collector);
  }
  // Flow's `export type` stands beside `module.exports`.
  if (!collector.hasEsmExport || collector.exportsOnlyTypes()) collectCommonJsExports?.();
  collectCommentImports(reading, collector);
  collectMembers(collector.moduleVariables, reading);

  const { imports, exports } = collector.finish();
  const format = formatOf(collector, imports);
  const lineStarts = trimmed(lineStartsOf(text));
  const issues = [...reading.issues, ...collector.issues].sort((a, b) => a.start - b.start);
  return {
    format,
    imports,
    exports,
    exportsAreComplete:
      format === 'esm' &&
      reading.issues.length === 0 &&
      !(isDeclaration && exportsImplicitly(statements)),
    declaredModules: collector.declaredModules,
    declaresGlobals: collector.declaresGlobals,
    hasShebang: text.startsWith('#!'),
    issues: issues.map((issue) => ({ ...issue, message: detach(issue.message) })),
    suppressions: suppressionsOf(reading, lineStarts),
    lineStarts,
  };
}

/** Collects the nested references, and returns the step that collects CommonJS exports. */
function collectReferences(
  { statements, searched }: Reading,
  locals: Locals,
  collector: Collector,
): (() => void) | undefined {
  if (searched.length === 0) return undefined;
  const globals = new ModuleGlobals(statements);
  const places: Place[] = [];
  visitPlaces(searched, (place) => {
    globals.notice(place.node);
    if (MAY_REFER.test(place.node.type)) places.push(place);
  });

  const finder = new ReferenceFinder(globals, collector);
  for (const place of places) finder.visit(place);
  return () => {
    const commonJs = new CommonJsExports(globals, finder.requires, locals, collector);
    for (const place of places) commonJs.visit(place);
  };
}

/** A re-export stays even there, for the sake of its edge. */
function isHidden(statement: AnyNode, scripts: readonly Script[]): boolean {
  if (scripts.length === 1 && !scripts[0]?.hidesExports) return false;
  if ('source' in statement && statement.source) return false;
  const { start } = statement;
  return scripts.some(
    (script) => script.hidesExports && script.start <= start && start < script.end,
  );
}

function formatOf(collector: Collector, imports: readonly ImportFact[]): ModuleFacts['format'] {
  if (collector.hasCommonJsExport) return 'commonjs';
  if (collector.hasEsmExport || collector.hasEsmImport) return 'esm';
  return imports.some(({ kind }) => kind === 'require') ? 'commonjs' : 'script';
}
