// The Static Analysis Results Interchange Format, version 2.1.0.
import { createHash } from 'node:crypto';
import { relative } from '../../base/paths';
import { rangeOf, type Range } from '../../base/positions';
import type { Problem } from '../../rules/rule';
import { DEFAULT_SEVERITIES, type RuleName } from '../../settings/settings';
import { identityOf } from './baseline';
import type { Report } from './report';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const LEVELS = { error: 'error', warning: 'warning', info: 'note', hint: 'note' };
/** GitHub shows no more than this many for a result. */
const MAX_RELATED = 100;

const SUMMARIES: Record<RuleName, string> = {
  'unresolved-import': 'No file, package or declaration answers an import.',
  'missing-export': 'An import takes a name that its target does not export.',
  'load-order': 'An import is read before its module has run.',
  'case-mismatch': 'A specifier differs from the disk in letter case.',
  boundary: 'The settings forbid a dependency.',
  'import-cycle': 'Imports that run at load form a cycle.',
  'undeclared-dependency': 'A package is imported, but package.json does not declare it.',
  'dev-only-in-shipped-code': 'Published code needs a package that is only in devDependencies.',
  'unreadable-file': 'A file or config could not be read.',
  'unused-dependency': 'Nothing imports or names a declared package.',
  'unused-file': 'No entry point reaches a file.',
  'unused-export': 'No other file uses an export.',
  'dynamic-specifier': "An import's target is computed, so the graph cannot show it.",
};

export function formatSarif(report: Report, version: string): string {
  const names = Object.keys(DEFAULT_SEVERITIES) as RuleName[];
  const rules = names.map((id) => ({
    id,
    shortDescription: { text: SUMMARIES[id] },
    defaultConfiguration: { level: LEVELS[DEFAULT_SEVERITIES[id]] },
  }));
  const occurrences = new Map<string, number>();
  const results = report.problems.map((problem) => {
    const identity = identityOf(problem, report.root);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    const hash = createHash('sha256').update(identity).digest('hex').slice(0, 32);
    return {
      ruleId: problem.rule,
      ruleIndex: names.indexOf(problem.rule),
      level: LEVELS[problem.severity],
      message: messageOf(problem.message),
      locations: [locationOf(problem.file, problem, report)],
      relatedLocations: relatedLocationsOf(problem, report),
      partialFingerprints: { 'importscope/v1': `${hash}:${occurrence}` },
    };
  });
  const driver = { name: 'Importscope', version, rules };
  const run = { tool: { driver }, columnKind: 'utf16CodeUnits', results };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}

function relatedLocationsOf(problem: Problem, report: Report): object[] | undefined {
  const related = problem.related?.().slice(0, MAX_RELATED) ?? [];
  if (related.length === 0) return undefined;
  return related.map((place, id) => ({
    id,
    ...locationOf(place.file, rangeOf(report.lineStartsIn(place.file), place), report),
    message: messageOf(place.message),
  }));
}

/** Braces mark placeholders in SARIF, and `[text](target)` a link. */
function messageOf(text: string): object {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]') };
}

function locationOf(
  file: string,
  { line, column, endLine, endColumn }: Range,
  { root }: Report,
): object {
  const uri = relative(root, file).split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
      region: { startLine: line, startColumn: column, endLine, endColumn },
    },
  };
}
