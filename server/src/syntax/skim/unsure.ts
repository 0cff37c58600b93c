let unsure: Error | undefined;

/** Ends the skim where only a parser could tell what the text means. */
export function giveUp(): never {
  // One error serves every time, since capturing a stack is slow.
  throw (unsure ??= new Error('The skim cannot be sure of this text'));
}
