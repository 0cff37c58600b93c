// Text to facts. Nothing here throws on bad source: what cannot be read is named in `issues`.
import { extractFacts } from './extract/extract-facts';
import { readingOfTree } from './extract/tree-reading';
import type { ModuleFacts } from './facts';
import type { Language } from './language';
import { parseSource, type ParsedSource, type SourceOptions } from './parse/parse-source';
import { skim } from './skim/skim';

/** With their facts, these fit in a heap of 256 MB. */
const MAX_NODES = 500_000;

export function readFacts(text: string, language: Language, options?: SourceOptions): ModuleFacts {
  return (
    skimFacts(text, language, options) ??
    readFactsFully(text, language, { maxNodes: MAX_NODES, ...options })
  );
}

/** Undefined where only the full parse can tell. A fault in code that it passes over goes unseen. */
export function skimFacts(
  text: string,
  language: Language,
  options?: SourceOptions,
): ModuleFacts | undefined {
  const isDeclaration = options?.isDeclaration ?? false;
  const reading = skim(text, language, isDeclaration);
  return reading && extractFacts(reading, language, isDeclaration);
}

export function readFactsFully(
  text: string,
  language: Language,
  options?: SourceOptions,
): ModuleFacts {
  return factsOfParsed(parseSource(text, language, options), text, language, options);
}

/** For a caller that has the tree already. */
export function factsOfParsed(
  parsed: ParsedSource,
  text: string,
  language: Language,
  options?: SourceOptions,
): ModuleFacts {
  const reading = readingOfTree(parsed, text, language);
  return extractFacts(reading, language, options?.isDeclaration ?? false);
}
