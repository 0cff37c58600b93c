import ignore, { type Ignore } from 'ignore';
import { getOrCreate } from '../base/collections';
import type { FileLookup } from '../base/file-lookup';
import { ancestors, childOf, dirname, isInside, relative } from '../base/paths';

type Files = Pick<FileLookup, 'kindOf' | 'readText'>;

/** The library remembers each path that it is asked about, so its rules are renewed this often. */
const QUESTIONS_PER_RENEWAL = 2000;

/** What the `.gitignore` files in and above a root leave out. */
export class Gitignore {
  private readonly rulesByFolder = new Map<string, Ignore | undefined>();
  /** The folder that patterns are relative to. */
  private top: string;
  private questions = 0;

  constructor(
    root: string,
    private readonly files: Files,
  ) {
    const isRepository = (folder: string): boolean => !!files.kindOf(childOf(folder, '.git'));
    this.top = [...ancestors(root)].find(isRepository) ?? root;
    // Someone who opens an ignored folder wants to see it.
    if (this.covers(root, true)) {
      this.top = root;
      this.rulesByFolder.clear();
    }
  }

  covers(path: string, isFolder: boolean): boolean {
    if (path === this.top || !isInside(this.top, path)) return false;
    const rules = this.rulesIn(dirname(path));
    if (!rules) return false;
    if (++this.questions % QUESTIONS_PER_RENEWAL === 0) this.rulesByFolder.clear();
    const name = relative(this.top, path).normalize();
    return rules.ignores(isFolder ? `${name}/` : name);
  }

  /** The patterns of every level as one list, so that a deeper `!` can undo a higher pattern. */
  private rulesIn(folder: string): Ignore | undefined {
    const isMissing =
      folder !== this.top && !this.rulesByFolder.has(folder) && !this.files.kindOf(folder);
    if (isMissing) return this.rulesIn(dirname(folder));
    return getOrCreate(this.rulesByFolder, folder, () => {
      const isTop = folder === this.top;
      const inherited = isTop ? undefined : this.rulesIn(dirname(folder));
      const names = isTop ? ['.git/info/exclude', '.gitignore'] : ['.gitignore'];
      const patterns = names.flatMap((name) => this.patternsIn(folder, name));
      if (patterns.length === 0) return inherited;
      const rules = ignore({ ignoreCase: false, allowRelativePaths: true });
      return rules.add(inherited ?? []).add(patterns);
    });
  }

  private patternsIn(folder: string, name: string): string[] {
    const text = this.files.readText(childOf(folder, name)) ?? '';
    const lines = text.normalize().split(/\r?\n/);
    const patterns = lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
    if (folder === this.top) return patterns;
    const prefix = relative(this.top, folder).normalize();
    return patterns.map((pattern) => moveBelow(prefix, pattern));
  }
}

function moveBelow(folder: string, line: string): string {
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
  const escaped = folder.replace(/[\\*?[\]]/g, '\\$&');
  return `${negation}/${escaped}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
