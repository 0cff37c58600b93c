// Patterns with one `*`, as tsconfig `paths`, `exports` and `declare module` spell them.

interface PatternMatch {
  readonly pattern: string;
  /** The text that `*` stands for. Empty where the pattern has none. */
  readonly star: string;
}

/** What `*` stands for, '' where a plain pattern equals the text, or undefined. */
export function matchPattern(pattern: string, text: string): string | undefined {
  const at = pattern.indexOf('*');
  if (at < 0) return pattern === text ? '' : undefined;
  const suffix = pattern.slice(at + 1);
  const fits =
    text.length >= pattern.length - 1 &&
    text.startsWith(pattern.slice(0, at)) &&
    text.endsWith(suffix);
  return fits ? text.slice(at, text.length - suffix.length) : undefined;
}

/** An exact match, or else the first of the patterns with the most text before the `*`. */
export function bestMatch(patterns: Iterable<string>, text: string): PatternMatch | undefined {
  let best: PatternMatch | undefined;
  for (const pattern of patterns) {
    const star = matchPattern(pattern, text);
    if (star === undefined) continue;
    if (!pattern.includes('*')) return { pattern, star };
    if (!best || pattern.indexOf('*') > best.pattern.indexOf('*')) best = { pattern, star };
  }
  return best;
}

export function fillPattern(pattern: string, star: string): string {
  // A function, since a replacement string would give `$&` in a file's name a meaning.
  return pattern.replaceAll('*', () => star);
}
