// The full parse: a whole file's tree, with what could not be parsed named in `issues`.
import type { AnyNode, Comment, Program } from 'acorn';
import type { SyntaxIssue } from '../facts';
import type { Language } from '../language';
import { scriptsOf } from '../scripts';
import { createBudget } from './bounds';
import { parseScript } from './recovery';

export interface SourceOptions {
  /** The text is a declaration file, such as `a.d.ts`. */
  readonly isDeclaration?: boolean;
  /** The parse stops here, and says so. For a reader that needs much memory beside the tree. */
  readonly maxNodes?: number;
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
  { isDeclaration = false, maxNodes }: SourceOptions = {},
): ParsedSource {
  const statements: AnyNode[] = [];
  const comments: Comment[] = [];
  const issues: SyntaxIssue[] = [];
  const budget = createBudget(text, maxNodes);
  for (const script of scriptsOf(text, language)) {
    const code = text.slice(0, script.end);
    const settings = { language: script.language, isDeclaration, comments, budget };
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
