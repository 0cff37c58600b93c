// `include` and `exclude`. They are not quite globs: only `*`, `?` and `**` are special, and a
// folder stands for all that is in it.
import { basename } from '../../base/paths';
import { globMayRunAway } from '../../base/runaway';
import { withTimeLimit } from '../time-limit';

const PACKAGE_FOLDER = '(?!(?:node_modules|bower_components|jspm_packages)(?:/|$))';

export function includeMatcher(specs: readonly string[]): (path: string) => boolean {
  const sources = specs.map((spec) => {
    const isFolder = !/[.*?]/.test(basename(spec));
    return `${sourceOf(isFolder ? `${spec}/**/*` : spec, `${PACKAGE_FOLDER}(?!\\.)`)}$`;
  });
  return matcherOf(specs, sources);
}

export function excludeMatcher(specs: readonly string[]): (path: string) => boolean {
  const sources = specs.map((spec) => `${sourceOf(spec, '')}(?:$|/)`);
  return matcherOf(specs, sources);
}

/** The part of a spec before its first wildcard. */
export function fixedPartOf(spec: string): string {
  return spec.replace(/\/[^/]*[*?].*$/, '');
}

function matcherOf(
  specs: readonly string[],
  sources: readonly string[],
): (path: string) => boolean {
  if (sources.length === 0) return () => false;
  const expression = new RegExp(`^(?:${sources.join('|')})`);
  const matches = (path: string): boolean => expression.test(`/${path}`);
  return specs.some(globMayRunAway) ? withTimeLimit(matches) : matches;
}

/** `guard` keeps a leading wildcard from matching hidden names and package folders. */
function sourceOf(spec: string, guard: string): string {
  // Runs of wildcards mean no more than one does, and would make matching exponential.
  const segments = spec.replace(/(?:\/\*\*)+(?=\/|$)/g, '/**').split('/');
  const sources = segments.map((segment) => {
    if (segment === '**') return `(?:/${guard}[^/]+)*?`;
    const text = segment
      .replace(/[^\w*?]/g, '\\$&')
      .replaceAll('?', '[^/]')
      .replace(/\*+/g, '[^/]*');
    return /^[*?]/.test(segment) ? `/${guard}${text}` : `/${text}`;
  });
  return sources.join('');
}
