// The full parse: a whole file's tree, with what could not be parsed named in `issues`.
import type { AnyNode, Comment, Program } from 'acorn';
import type { SyntaxIssue } from '../facts';
import type { Language } from '../language';
import { scriptsOf, type Script } from '../scripts';
import { braceFinderOf } from '../skim/braces';
import { createBudget, type Bounds } from './bounds';
import { parseScript } from './recovery';

export interface SourceOptions {
  /** The text is a declaration file, such as `a.d.ts`. */
  readonly isDeclaration?: boolean;
}

export interface ParseOptions extends SourceOptions {
  /**
   * Whether a function's body may be left an empty block, which saves most of the time. Short
   * bodies are parsed unasked. `isMethod`: of a class, and neither static nor the constructor.
   */
  readonly skipsBody?: (start: number, end: number, isMethod: boolean) => boolean;
}

export interface ParsedSource {
  /** Offsets are those of the whole text. A component's scripts follow one another in `body`. */
  readonly program: Program;
  readonly comments: Comment[];
  readonly issues: SyntaxIssue[];
}

/** Never throws. Nodes have offsets only: their `loc` means nothing. */
export function parseSource(
  text: string,
  language: Language,
  { isDeclaration = false, skipsBody }: ParseOptions = {},
): ParsedSource {
  const statements: AnyNode[] = [];
  const comments: Comment[] = [];
  const issues: SyntaxIssue[] = [];
  const budget = createBudget(text);
  for (const script of scriptsOf(text, language)) {
    const code = text.slice(0, script.end);
    const skipBlock = skipsBody && bodySkipper(code, script, skipsBody);
    const settings = { language: script.language, isDeclaration, comments, budget, skipBlock };
    parseScript(code, script.start, settings, { statements, issues });
  }
  const body = statements as Program['body'];
  const program: Program = {
    type: 'Program',
    sourceType: 'module',
    start: 0,
    end: text.length,
    body,
  };
  const keptNothing = body.length === 0;
  return {
    program,
    comments,
    issues: keptNothing
      ? issues.slice(0, 1).map((issue) => ({ ...issue, kind: 'unreadable' }))
      : issues,
  };
}

function bodySkipper(
  text: string,
  script: Script,
  skipsBody: NonNullable<ParseOptions['skipsBody']>,
): Bounds['skipBlock'] {
  const closerOf = braceFinderOf(text, script);
  return (open, role) => {
    const close = role === 'block' ? undefined : closerOf?.(open);
    return close && skipsBody(open, close + 1, role === 'method') ? close : undefined;
  };
}
