// What a file does when it runs. Like `ModuleFacts`, plain JSON that depends on the text alone.
import type { ModuleFacts } from './facts';
import type { Language } from './language';
import { parseSource } from './parse/parse-source';
import { BodyFilter } from './runtime/body-filter';
import { namesInMarkup, runsAtLoad } from './runtime/component-parts';
import { typeNamespacesOf } from './runtime/declared-names';
import { importUsesOf, type ImportUses } from './runtime/import-uses';
import { loadFactsOf, NOTHING_SURE, type LoadFacts } from './runtime/load-facts';
import { analyzeScopes, type Scopes } from './scope/analyze-scopes';
import { isComponent, scriptsOf } from './scripts';

export interface RuntimeFacts extends LoadFacts {
  readonly uses: ImportUses;
  /** Namespaces that hold only types, and so leave nothing behind. */
  readonly typeNamespaces: readonly string[];
}

/** Shorter files are parsed whole. */
const LONG_FILE = 3_000;

export function readRuntimeFacts(text: string, language: Language, facts: ModuleFacts): RuntimeFacts {
  if (text.length < LONG_FILE) return read(text, language, facts).runtime;
  const { runtime, isWhole } = read(text, language, facts, new BodyFilter(text, facts));
  return isWhole ? runtime : read(text, language, facts).runtime;
}

/** `isWhole` is false where a body that the filter left out turned out to matter. */
function read(
  text: string,
  language: Language,
  facts: ModuleFacts,
  filter?: BodyFilter,
): { runtime: RuntimeFacts; isWhole: boolean } {
  const parsed = parseSource(text, language, { skipsBody: filter?.skipsBody });
  const { program } = parsed;
  const scopes = analyzeScopes(program);
  if (filter) markMaybeReassigned(scopes, filter.skippedText());
  const uses = importUsesOf(parsed, scopes);

  let isWhole = !filter?.mayHideUse(uses.values);
  const skipped = filter?.skippedStarts();
  const scripts = scriptsOf(text, language).filter((script) => runsAtLoad(script, text, language));
  // What is left of a broken file may have lost the `if` or the function around it.
  const load =
    parsed.issues.length > 0
      ? NOTHING_SURE
      : loadFactsOf(program, scopes, scripts, (start) => (isWhole &&= !skipped?.has(start)));

  const runtime = {
    uses: isComponent(language) ? withMarkup(uses, text, language, facts) : uses,
    typeNamespaces: typeNamespacesOf(program),
    ...load,
  };
  return { runtime, isWhole };
}

function markMaybeReassigned(scopes: Scopes, unparsed: string): void {
  const used = scopes.references.map(({ declaration }) => declaration);
  let assigned: Set<string> | undefined;
  for (const declaration of [...scopes.topLevel.values(), ...used]) {
    if (declaration?.kind !== 'let' && declaration?.kind !== 'var') continue;
    assigned ??= new Set(unparsed.match(/(?<![\w$.])[\w$]+(?=\s*(?:\|\||&&|\?\?)?=[^=>])/g));
    declaration.isReassigned ||= assigned.has(declaration.name);
  }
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

