import type { Edge } from '../../graph/module';
import type { Binding } from '../../syntax/facts';
import type { Fix } from '../rule';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Makes a binding take the export `name`. The local name stays, so that its uses keep working. */
export function renameBindingFix(
  { from, fact }: Edge,
  binding: Binding,
  name: string,
  text: string,
): Fix | undefined {
  const { start, end, local } = binding;
  const spelt = IDENTIFIER.test(name) ? name : JSON.stringify(name);
  const fix = (title: string, replacement: string, span = { start, end }): Fix => ({
    title,
    edits: [{ file: from, ...span, text: replacement }],
    isPreferred: true,
  });
  const separator = fact.kind === 'require' || fact.kind === 'dynamic' ? ': ' : ' as ';
  const renamed = name === local ? spelt : spelt + separator + local;
  const before = text.slice(fact.statementStart, start);
  const after = text.slice(end, fact.start);

  if (fact.kind === 'import' && !before.includes('{')) {
    const title = `Change to { ${spelt} }`;
    const brace = /^\s*,\s*\{\s*/.exec(after)?.[0];
    if (brace) return fix(title, `{ ${renamed}, `, { start, end: end + brace.length });
    return /^\s*from\b/.test(after) ? fix(title, `{ ${renamed} }`) : undefined;
  }

  if (name === 'default' && fact.kind === 'import' && fact.bindings.length === 1) {
    const braces = {
      start: fact.statementStart + before.indexOf('{'),
      end: end + after.lastIndexOf('}') + 1,
    };
    if (binding.typeOnly === fact.typeOnly) return fix('Import the default export', local, braces);
  }

  const title = `Change to '${name}'`;
  if (binding.localStart !== start) return fix(title, spelt);
  // A slip in the import alone needs no alias: the code below already uses the right name.
  const words = new Set(text.slice(fact.statementEnd).match(/[\p{ID_Continue}$]+/gu));
  const isTaken = text
    .slice(0, fact.statementEnd)
    .split(/[^\p{ID_Continue}$]+/u)
    .includes(name);
  const isRelied = fact.kind === 're-export' || words.has(local);
  const needsAlias = isRelied || isTaken || name === 'default' || spelt !== name;
  return fix(title, needsAlias ? renamed : spelt);
}
