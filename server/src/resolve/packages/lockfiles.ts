import { getOrCreate } from '../../base/collections';
import type { FileLookup } from '../../base/file-lookup';
import { childOf } from '../../base/paths';

// Lockfiles run to megabytes and only the names matter, so they are searched and not parsed.
const NPM_ENTRY = /^\s*"(?:[^"\n]*node_modules\/)?((?:@[\w.~-]+\/)?[\w.~-]+)": ?\{\s*"version"/gm;
const ENTRY_PATTERNS = new Map([
  ['package-lock.json', NPM_ENTRY],
  ['npm-shrinkwrap.json', NPM_ENTRY],
  ['yarn.lock', /^"?((?:@[\w.~-]+\/)?[\w.~-]+)@/gm],
  ['pnpm-lock.yaml', /^ {2}['"]?\/?((?:@[\w.~-]+\/)?[\w.~-]+)(?:@|\/\d)/gm],
  ['bun.lock', /\["((?:@[\w.~-]+\/)?[\w.~-]+)@/g],
]);

export class Lockfiles {
  private readonly names = new Map<string, ReadonlySet<string>>();

  constructor(private readonly files: FileLookup) {}

  existsIn(directory: string): boolean {
    return [...ENTRY_PATTERNS.keys()].some((name) => this.files.kindOf(childOf(directory, name)));
  }

  /** The packages that the lockfiles in this folder list. */
  namesIn(directory: string): ReadonlySet<string> {
    return getOrCreate(this.names, directory, () => {
      const names = new Set<string>();
      for (const [lockfile, pattern] of ENTRY_PATTERNS) {
        const text = this.files.readText(childOf(directory, lockfile)) ?? '';
        for (const [, name = ''] of text.matchAll(pattern)) names.add(name);
      }
      return names;
    });
  }
}
