// What a file does when it runs. Like `ModuleFacts`, plain JSON that depends on the text alone.
import type { ModuleFacts } from './facts';
import type { Language } from './language';
import type { ImportUses } from './runtime/import-uses';

export interface RuntimeFacts {
  readonly uses: ImportUses;
  /** Exported namespaces that hold only types, and so leave nothing behind. */
  readonly typeNamespaces: readonly string[];
}

export function readRuntimeFacts(
  text: string,
  _language: Language,
  facts: ModuleFacts,
): RuntimeFacts {
  const words = new Set(text.slice(facts.imports.at(0)?.statementEnd).match(/[\w$]+/g));
  const locals = facts.imports.flatMap((fact) => fact.bindings.map(({ local }) => local));
  const values = locals.filter((local) => words.has(local));
  return { uses: { values, metadata: [], nullableMetadata: [] }, typeNamespaces: [] };
}
