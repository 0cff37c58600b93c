import { escapeFor } from '../base/escaping';
import { positionAt } from '../base/positions';
import type { ImportFact, ImportKind, ModuleFacts } from '../syntax/facts';
import type { Language } from '../syntax/language';
import { readFacts, readFactsFully } from '../syntax/read-facts';
import { aFunction, aLanguage, aString, wrongArgument } from './arguments';
import { splitMark } from './byte-order-mark';

/** Gives the specifier to write, or nothing to leave it as it is. */
export type Rewrite = (
  specifier: string,
  reference: {
    readonly kind: ImportKind;
    readonly typeOnly: boolean;
    readonly line: number;
    readonly column: number;
  },
) => string | null | undefined;

/**
 * The text with each specifier replaced, in its own quotes, and all else untouched.
 *
 * @param language Without it, the text itself tells.
 * @throws {TypeError} for a wrong argument, or a result of `rewrite` that cannot be written.
 */
export function patchRefs(code: string, rewrite: Rewrite, language?: Language): string {
  const { mark, text } = splitMark(aString('code', code));
  aFunction('rewrite', rewrite);
  const { imports, lineStarts } =
    language === undefined
      ? factsOfAnyText(text)
      : readFacts(text, aLanguage('language', language));

  let patched = mark;
  let copiedUpTo = 0;
  for (const fact of imports) {
    const quote = quoteOf(text, fact);
    if (quote === undefined) continue;
    const { specifier, kind, typeOnly } = fact;
    const reference = { kind, typeOnly, ...positionAt(lineStarts, fact.start) };
    const result: unknown = rewrite(specifier, reference) ?? specifier;
    if (typeof result !== 'string') {
      throw wrongArgument('The result of rewrite', 'a string or nothing', result);
    }
    if (result === specifier) continue;
    patched += text.slice(copiedUpTo, fact.start + 1) + spell(result, quote, fact);
    copiedUpTo = fact.end - 1;
  }
  return patched + text.slice(copiedUpTo);
}

function factsOfAnyText(text: string): ModuleFacts {
  if (/^\s*---\s/.test(text)) return readFacts(text, 'astro');
  if (/^\s*</.test(text) && /<script[\s>]/.test(text)) return readFacts(text, 'vue');
  const facts = factsOfScript(text);
  // Only JavaScript has imports in JSDoc, and it may well have been read as TypeScript.
  const inComments = readFacts(text, 'js').imports.filter(({ kind }) => kind === 'jsdoc');
  const inCode = facts.imports.filter(({ kind }) => kind !== 'jsdoc');
  return { ...facts, imports: [...inCode, ...inComments].sort((a, b) => a.start - b.start) };
}

/** TSX reads nearly all scripts, but not `<T>value`, nor Flow. */
function factsOfScript(text: string): ModuleFacts {
  let best = readFactsFully(text, 'tsx');
  for (const language of ['ts', 'js'] as const) {
    if (faultsIn(best) === 0) break;
    const facts = readFactsFully(text, language);
    if (faultsIn(facts) < faultsIn(best)) best = facts;
  }
  return best;
}

function faultsIn({ issues }: ModuleFacts): number {
  return issues.filter((issue) => issue.kind !== 'dynamic-specifier').length;
}

/** Undefined where the reference is not one string: a list of globs, or a template with code in it. */
function quoteOf(text: string, fact: ImportFact): string | undefined {
  const quote = text.charAt(fact.start);
  if (!/['"`]/.test(quote) || text[fact.end - 1] !== quote) return undefined;
  if (fact.kind !== 'glob') return quote;
  const isPlain = text.slice(fact.start + 1, fact.end - 1) === fact.specifier;
  return isPlain && fact.patterns?.length === 1 && !fact.specifier.includes('${')
    ? quote
    : undefined;
}

function spell(specifier: string, quote: string, fact: ImportFact): string {
  // A component's `src` attribute is the one reference with no statement around it.
  const isAttribute = fact.start === fact.statementStart;
  if (fact.kind === 'reference' || isAttribute) {
    if (!specifier.includes(quote) && !/[\r\n\u2028\u2029]/.test(specifier)) return specifier;
    const expected = `free of ${quote} and line breaks, which an attribute cannot escape`;
    throw wrongArgument('The result of rewrite', expected, specifier);
  }

  // It would end a component's script.
  const escaped = escapeFor(quote, specifier).replace(/<\/(?=script)/gi, '<\\/');
  return fact.kind === 'jsdoc' ? escaped.replaceAll('*/', '*\\/') : escaped;
}
