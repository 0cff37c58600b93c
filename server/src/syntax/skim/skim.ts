// The skim: a reading of a file that parses only what may concern other files. The rest is passed
// over by the scanner, and only the name of each top-level declaration is noted.
import type { AnyNode } from 'acorn';
import { requireAliasesIn } from '../extract/module-globals';
import { firstIndexFrom, isCode, type Reading, type SpanList } from '../extract/reading';
import { TEST_RUNNER_METHODS } from '../extract/references';
import type { Language } from '../language';
import { createBudget, StatementParser, type ParserSettings } from '../parse/statement-parser';
import { scriptsOf, type Script } from '../scripts';
import { Scanner } from './scanner';
import { segmentsOf, type Segment } from './segments';

/** Every nested reference and CommonJS export spells one of these. */
const CUES = new RegExp(
  String.raw`\b(?:require\b|exports\b|import\s*(?:[(/]|\.(?!meta\.(?!url|glob|resolve)\w))|` +
    String.raw`(?:${TEST_RUNNER_METHODS})\s*[(</!])|createRequire`,
  'g',
);

interface Statements {
  readonly statements: AnyNode[];
  readonly searched: AnyNode[];
}

/** Undefined where the skim cannot be sure, which includes any fault in what it has to parse. */
export function skim(
  text: string,
  language: Language,
  isDeclaration: boolean,
): Reading | undefined {
  const scripts = scriptsOf(text, language);
  const comments: SpanList = [];
  const literals: SpanList = [];
  let statements: AnyNode[] = [];
  let searched: AnyNode[] = [];
  try {
    for (const script of scripts) {
      const scanner = new Scanner(text.slice(0, script.end), script, comments, literals);
      const found = skimScript(scanner, script, isDeclaration);
      statements = statements.concat(found.statements);
      searched = searched.concat(found.searched);
    }
  } catch {
    // Whatever went wrong, the full parse meets it again and reports it.
    return undefined;
  }
  return { text, scripts, statements, searched, comments, literals, issues: [] };
}

function skimScript(scanner: Scanner, script: Script, isDeclaration: boolean): Statements {
  const segments = segmentsOf(scanner, script.language === 'jsx');
  const read = (cues: number[]): Statements =>
    readSegments(scanner.text, segments, cues, {
      language: script.language,
      isDeclaration,
      budget: createBudget(),
      skipBlock: (open) => {
        const close = scanner.closerOfBrace(open);
        return close !== undefined && !hasCueIn(cues, open, close) ? close : undefined;
      },
    });

  const found = read(cuesOf(scanner, CUES));
  if (found.searched.length === 0 || !scanner.text.includes('createRequire')) return found;
  // `const load = createRequire(…)` makes `load` a cue too.
  const aliases = [...requireAliasesIn(found.searched)].filter((name) => name !== 'require');
  if (aliases.length === 0) return found;
  const names = aliases.join('|').replaceAll('$', '\\$');
  return read(cuesOf(scanner, new RegExp(`${CUES.source}|(?<![\\w$])(?:${names})(?![\\w$])`, 'g')));
}

function cuesOf(scanner: Scanner, pattern: RegExp): number[] {
  const cues: number[] = [];
  pattern.lastIndex = scanner.start;
  for (let cue = pattern.exec(scanner.text); cue; cue = pattern.exec(scanner.text)) {
    if (isCode(scanner, cue.index)) cues.push(cue.index);
  }
  return cues;
}

function hasCueIn(cues: readonly number[], start: number, end: number): boolean {
  return (cues[firstIndexFrom(cues, start)] ?? Infinity) < end;
}

function readSegments(
  text: string,
  segments: readonly Segment[],
  cues: readonly number[],
  settings: ParserSettings,
): Statements {
  const statements: AnyNode[] = [];
  const searched: AnyNode[] = [];
  let parser: StatementParser | undefined;

  segments.forEach(({ start, head, needsParser }, index) => {
    const end = segments[index + 1]?.start ?? text.length;
    // A decorator's statement runs on into the segment of its class.
    const isBegun = parser !== undefined && parser.position > start;
    if (!isBegun && !needsParser && !hasCueIn(cues, start, end)) {
      if (head) statements.push(head);
      return;
    }
    if (!parser || parser.position < start) parser = new StatementParser(text, start, settings);
    while (parser.position < end) {
      const statement = parser.next();
      statements.push(statement);
      if (hasCueIn(cues, Math.min(start, statement.start), statement.end)) searched.push(statement);
    }
  });
  return { statements, searched };
}
