// Small helpers that the rules share.
import { escapeFor } from '../base/escaping';
import type { Span } from '../base/positions';
import type { Edge } from '../graph/module';
import type { ImportFact } from '../syntax/facts';
import type { Analysis, Finding, Fix, Problem } from './rule';

/** Where a finding about a whole file stands. */
export const FILE_START: Span = { start: 0, end: 0 };

export function findingAtSpecifier({ from, fact }: Edge, message: string): Finding {
  return { file: from, start: fact.start, end: fact.end, subject: fact.specifier, message };
}

/** The edge whose specifier a problem marks. */
export function edgeAt(problem: Problem, { graph }: Analysis): Edge | undefined {
  return graph.get(problem.file)?.edges.find(({ fact }) => fact.start === problem.start);
}

/** Replaces the text between the quotes. */
export function changeSpecifierFix({ from, fact }: Edge, specifier: string, text: string): Fix {
  const escaped = escapeFor(text.charAt(fact.start), specifier);
  return {
    title: `Change to '${specifier}'`,
    edits: [{ file: from, start: fact.start + 1, end: fact.end - 1, text: escaped }],
    isPreferred: true,
  };
}

/** Ends the text with a full stop, unless it has one. */
export function asSentence(text: string): string {
  return /[.?!]$/.test(text) ? text : `${text}.`;
}

/** A reference that stands in no file, to ask the resolver about a specifier. */
export function importOf(specifier: string): ImportFact {
  const place = { start: 0, end: 0, statementStart: 0, statementEnd: 0 };
  return { ...place, specifier, kind: 'import', typeOnly: false, bindings: [] };
}
