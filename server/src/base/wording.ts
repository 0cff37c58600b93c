/** `count(1, 'file')` is "1 file", and `count(1200, 'file')` is "1,200 files". */
export function count(amount: number, noun: string, plural = `${noun}s`): string {
  // Not `toLocaleString`: loading the locale data costs a short run several milliseconds.
  const digits = String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
  return `${digits} ${amount === 1 ? noun : plural}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
