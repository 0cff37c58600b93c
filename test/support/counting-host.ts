import { memoryHostOf, ROOT } from './workspace';

/**
 * A memory host that records each read of a source file. While `isHeld`, reads stay in flight
 * until `release` lets them finish.
 */
export function countingHostOf(files, { isHeld = false } = {}) {
  const host = memoryHostOf(files);
  const read = host.read.bind(host);
  const held = [];
  const counter = {
    host,
    reads: [],
    inFlight: 0,
    mostInFlight: 0,
    release(amount = Infinity) {
      if (amount === Infinity) isHeld = false;
      for (const finish of held.splice(0, amount)) finish();
    },
  };

  host.read = async (path) => {
    counter.reads.push(path.slice(ROOT.length + 1));
    counter.mostInFlight = Math.max(counter.mostInFlight, ++counter.inFlight);
    const content = read(path);
    // The failure is reported below, after the wait.
    content.catch(() => {});
    await new Promise((resolve) => (isHeld ? held.push(resolve) : setImmediate(resolve)));
    counter.inFlight--;
    return content;
  };
  return counter;
}
