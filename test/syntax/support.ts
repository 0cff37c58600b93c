import { expect } from 'vitest';
import type { Language } from '../../server/src/syntax/language';
import { readFacts, readFactsFully, skimFacts } from '../../server/src/syntax/read-facts';

/** The facts of valid code, which the skim must read by itself just as the full parse does. */
export function factsOf(text: string, language: Language = 'ts', isDeclaration = false) {
  const full = readFactsFully(text, language, { isDeclaration });
  expect(full.issues.filter(({ kind }) => kind !== 'dynamic-specifier')).toEqual([]);
  expect(skimFacts(text, language, { isDeclaration })).toStrictEqual(full);
  return full;
}

/** The same, for code that the skim may hand over. */
export function factsAtEitherDepth(text: string, language: Language = 'ts') {
  const full = readFactsFully(text, language);
  expect(full.issues).toEqual([]);
  expect(readFacts(text, language)).toStrictEqual(full);
  return full;
}

export function onlyImportOf(text: string, language: Language = 'ts') {
  const { imports } = factsOf(text, language);
  expect(imports).toHaveLength(1);
  return imports[0];
}

export const specifiersIn = (facts) => facts.imports.map(({ specifier }) => specifier);
export const namesIn = (facts) => facts.exports.map(({ name }) => name);
export const textAt = (text: string, { start, end }) => text.slice(start, end);
