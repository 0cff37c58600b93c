/** Thrown where only a parser could tell what the text means. It is made once, with no cost to throw. */
export class Unsure extends Error {}

let unsure: Unsure | undefined;

export function giveUp(): never {
  throw (unsure ??= new Unsure('The skim cannot be sure of this text'));
}
