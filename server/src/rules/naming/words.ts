// Cuts text into the words that may name a file or a package.

/** Commas count only inside braces, where they belong to a glob. */
const WORD = /(?:[\p{L}\p{N}_@~./*+[\]-]+|\{[\w.,*/-]+\})+/gu;
const MAX_WORD_LENGTH = 300;
/** A placeholder with strings in it is kept, as they may be the parts of a path. */
const VARIABLE = /\$\{[^{}'"]*\}|\$(?=\{)|\$[A-Z_]+(?=\/)/g;
const STRING_OR_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)|'(.*?)'|"(.*?)"|`([^`]*)`/g;

export function wordsIn(text: string): string[] {
  // Brackets stay inside a word for the sake of `pages/[id].ts`, but `[a, b]` is a list.
  const words = new Set(text.replace(VARIABLE, ' ').match(WORD));
  return [...words]
    .filter(({ length }) => length <= MAX_WORD_LENGTH)
    .map((word) => word.replace(/^\[+|\]+$/g, ''));
}

/** A script's strings. Rough, as a stray quote only adds or loses some on its own line. */
export function stringsIn(code: string): string[] {
  return [...code.matchAll(STRING_OR_COMMENT)].map(
    ([, single, double, template]) => single ?? double ?? template ?? '',
  );
}

export function wordsInStrings(code: string): string[] {
  return wordsIn(stringsIn(code).join(' '));
}

/** The words in each match of a global pattern. */
export function wordsInMatches(text: string, pattern: RegExp): string[] {
  return wordsIn(text.match(pattern)?.join(' ') ?? '');
}

/** The simple commands of a shell line. */
export function commandsIn(script: string): string[] {
  return script.split(/&&?|\|\|?|[;\n]/).map((command) => command.trim());
}
