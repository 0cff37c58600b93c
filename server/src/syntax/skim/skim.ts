// The skim: a reading of a file that parses only what may concern other files. The rest is passed
// over by the scanner, and only the name of each top-level declaration is noted.
import type { AnyNode } from 'acorn';
import { requireAliasesIn } from '../extract/module-globals';
import type { Reading, SpanList } from '../extract/reading';
import type { Language } from '../language';
import { createBudget } from '../parse/bounds';
import { StatementParser, type ParserSettings } from '../parse/statement-parser';
import { scriptsOf, type Script } from '../scripts';
import { cuesOf, hasCueIn } from './cues';
import { Scanner } from './scanner';
import { segmentsOf, type Segment } from './segments';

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
      budget: createBudget(scanner.text),
      skipBlock: (open) => {
        const close = scanner.closerOfBrace(open);
        return close !== undefined && !hasCueIn(cues, open, close) ? close : undefined;
      },
    });

  const found = read(cuesOf(scanner));
  if (found.searched.length === 0 || !scanner.text.includes('createRequire')) return found;
  // `const load = createRequire(…)` makes `load` a cue too.
  const aliases = [...requireAliasesIn(found.searched)].filter((name) => name !== 'require');
  return aliases.length > 0 ? read(cuesOf(scanner, aliases)) : found;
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
