// The quick fixes for an import in a cycle.
import { groupBy } from '../../../base/collections';
import type { TextEdit } from '../../../base/positions';
import type { Edge } from '../../../graph/module';
import { changeSpecifierFix } from '../../findings';
import type { Analysis, Fix } from '../../rule';
import { isUsedOnlyAsType } from '../erasure';
import { directImportOf } from './direct-import';
import { replaceStatement, type Source } from './statements';

export function importTypeFix(edge: Edge, text: string): Fix {
  const keyword = edge.fact.kind === 're-export' ? 'export' : 'import';
  return { title: `Change to '${keyword} type'`, edits: typeEdits(edge, text), isPreferred: true };
}

function typeEdits(edge: Edge, text: string): TextEdit[] {
  const { from: file, fact } = edge;
  const { statementStart, bindings, specifier } = fact;
  const written = text.slice(statementStart, fact.start);
  // `import a, { b }` has no form with `type`.
  if (/^import\s+[^\s,{]+\s*,/.test(written)) {
    const names = bindings.map((binding) => ({ ...binding, typeOnly: true }));
    return [replaceStatement(edge, [{ specifier, names }], text)];
  }

  const afterKeyword = statementStart + (/^(?:export\s+import|\w+)/.exec(written)?.[0].length ?? 0);
  const marks = bindings.flatMap(({ start, typeOnly }) => {
    const markStart = text.lastIndexOf('type', start - 1);
    return typeOnly ? { file, start: markStart, end: start, text: '' } : [];
  });
  return [{ file, start: afterKeyword, end: afterKeyword, text: ' type' }, ...marks];
}

/** Takes each name from the file that declares it. The statement splits where names part ways. */
export function bypassFix(edge: Edge, text: string, analysis: Analysis): Fix | undefined {
  const { from, fact } = edge;
  const moves = fact.bindings.map((binding) => {
    const direct = directImportOf(edge, binding, analysis);
    const specifier = direct && analysis.resolver.specifierFor(from, direct.file, edge);
    return {
      binding,
      specifier: specifier ?? fact.specifier,
      imported: direct && specifier !== undefined ? direct.name : binding.imported,
      isType: isUsedOnlyAsType(binding, edge, analysis),
    };
  });
  const sources = [...groupBy(moves, ({ specifier }) => specifier)].map(
    ([specifier, group]): Source => {
      // Said outright, so that no compiler option keeps a statement that brings only types.
      const isAllTypes = group.every(({ isType }) => isType);
      const names = group.map(({ binding: { local, typeOnly }, imported }) => {
        return { imported, local, typeOnly: typeOnly || isAllTypes };
      });
      return { specifier, names };
    },
  );

  const [first, second] = sources.filter(({ specifier }) => specifier !== fact.specifier);
  if (!first) return undefined;
  const title = second
    ? 'Import each name from the file that declares it'
    : `Import from '${first.specifier}'`;
  const keepsNames = moves.every(({ binding, imported }) => binding.imported === imported);
  if (sources.length === 1 && keepsNames) {
    return { ...changeSpecifierFix(edge, first.specifier, text), title };
  }
  return { title, edits: [replaceStatement(edge, sources, text)], isPreferred: true };
}
