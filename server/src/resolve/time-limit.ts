// Patterns in other tools' configs are not ours to refuse, so a doubtful one is tried under a limit.
import { createContext, Script } from 'node:vm';

type Matcher = (text: string) => boolean;

const LIMIT_MS = 1000;

/** The same matcher, except that once it has run away it matches nothing. */
export function withTimeLimit(matches: Matcher): Matcher {
  // Only a script's timeout can stop a regular expression in mid-match.
  const script = new Script('matches(text)');
  const context = createContext({ matches, text: '' });
  let hasRunAway = false;
  return (text) => {
    if (hasRunAway) return false;
    context.text = text;
    try {
      return script.runInContext(context, { timeout: LIMIT_MS }) === true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      hasRunAway = true;
      return false;
    }
  };
}
