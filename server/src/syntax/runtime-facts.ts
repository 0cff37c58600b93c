// What a file does when it runs. Like `ModuleFacts`, plain JSON that depends on the text alone.
import type { ModuleFacts } from './facts';
import type { Language } from './language';
import { parseSource } from './parse/parse-source';
import { namesInMarkup, runsAtLoad } from './runtime/component-parts';
import { typeNamespacesOf } from './runtime/declared-names';
import { importUsesOf, type ImportUses } from './runtime/import-uses';
import { loadFactsOf, NOTHING_SURE, type LoadFacts } from './runtime/load-facts';
import { analyzeScopes } from './scope/analyze-scopes';
import { isComponent, scriptsOf } from './scripts';

export interface RuntimeFacts extends LoadFacts {
  readonly uses: ImportUses;
  /** Namespaces that hold only types, and so leave nothing behind. */
  readonly typeNamespaces: readonly string[];
}

/** With their scopes, these fit in a heap of 256 MB. Only a bundle has more. */
const MAX_NODES = 400_000;

export function readRuntimeFacts(
  text: string,
  language: Language,
  facts: ModuleFacts,
): RuntimeFacts {
  const parsed = parseSource(text, language, { maxNodes: MAX_NODES });
  const { program, issues } = parsed;
  const scopes = analyzeScopes(program);
  const uses = importUsesOf(parsed, scopes);
  const scripts = scriptsOf(text, language).filter((script) => runsAtLoad(script, text, language));
  return {
    uses: isComponent(language) ? withMarkup(uses, text, language, facts) : uses,
    typeNamespaces: typeNamespacesOf(program),
    // What is left of a broken file may have lost the `if` or the function around it.
    ...(issues.length > 0 ? NOTHING_SURE : loadFactsOf(program, text, scopes, scripts)),
  };
}

function withMarkup(
  uses: ImportUses,
  text: string,
  language: Language,
  facts: ModuleFacts,
): ImportUses {
  const scripts = scriptsOf(text, language);
  if (scripts.every((script) => script.language === 'jsx')) return { ...uses, isUntyped: true };
  const names = namesInMarkup(text, scripts);
  const locals = facts.imports.flatMap(({ bindings }) => bindings.map(({ local }) => local));
  const isInMarkup = (local: string): boolean =>
    names.has(local) || (language === 'svelte' && text.includes(`$${local}`));
  return { ...uses, values: [...new Set([...uses.values, ...locals.filter(isInMarkup)])] };
}
