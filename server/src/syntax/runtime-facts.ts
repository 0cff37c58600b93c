// What a file does when it runs. Like `ModuleFacts`, plain JSON that depends on the text alone.
import type { Program } from 'acorn';
import type { ModuleFacts } from './facts';
import type { Language } from './language';
import { parseSource } from './parse/parse-source';
import { namesInMarkup, runsAtLoad } from './runtime/component-parts';
import { findOutsideFunctions, isAwait } from './runtime/control-flow';
import { lateNamesOf, typeNamespacesOf } from './runtime/declared-names';
import { importUsesOf, type ImportUses } from './runtime/import-uses';
import { routinesOf } from './runtime/routines';
import type { LateName, Routine, Step } from './runtime/step';
import { traceNode } from './runtime/trace-node';
import { Tracer } from './runtime/tracer';
import { analyzeScopes, type Scopes } from './scope/analyze-scopes';
import { isComponent, scriptsOf } from './scripts';

interface LoadFacts {
  /** What the top level surely does. */
  readonly steps: readonly Step[];
  readonly routines: readonly Routine[];
  readonly lateNames: readonly LateName[];
  /** Where the first top-level `await` stands, whether or not it surely runs. */
  readonly awaitsAt?: number;
}

export interface RuntimeFacts extends LoadFacts {
  readonly uses: ImportUses;
  /** Namespaces that hold only types, and so leave nothing behind. */
  readonly typeNamespaces: readonly string[];
}

const NOTHING_SURE: LoadFacts = { steps: [], routines: [], lateNames: [] };

export function readRuntimeFacts(
  text: string,
  language: Language,
  facts: ModuleFacts,
): RuntimeFacts {
  const parsed = parseSource(text, language);
  const { program } = parsed;
  const scopes = analyzeScopes(program);
  const uses = importUsesOf(parsed, scopes);
  return {
    uses: isComponent(language) ? withMarkup(uses, text, language, facts) : uses,
    typeNamespaces: typeNamespacesOf(program),
    // What is left of a broken file may have lost the `if` or the function around it.
    ...(parsed.issues.length > 0 ? NOTHING_SURE : loadFactsOf(program, scopes, text, language)),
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

function loadFactsOf(
  program: Program,
  scopes: Scopes,
  text: string,
  language: Language,
): LoadFacts {
  const scripts = scriptsOf(text, language).filter((script) => runsAtLoad(script, text, language));
  const isLoaded = (offset: number): boolean =>
    scripts.some(({ start, end }) => start <= offset && offset <= end);
  const loaded = { ...program, body: program.body.filter(({ start }) => isLoaded(start)) };
  try {
    const tracer = new Tracer(scopes, true, traceNode);
    tracer.traceAll(loaded.body);
    return {
      steps: tracer.steps,
      routines: routinesOf(loaded, scopes),
      lateNames: lateNamesOf(loaded, scopes).filter(({ readyAt }) => isLoaded(readyAt)),
      awaitsAt: text.includes('await') ? findOutsideFunctions(loaded, isAwait)?.start : undefined,
    };
  } catch (error) {
    // Tracing recurses, and generated code can chain thousands of calls.
    if (error instanceof RangeError) return NOTHING_SURE;
    throw error;
  }
}
