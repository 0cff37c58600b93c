import type { ConfigFault, FileLookup } from '../base/file-lookup';
import { ancestors, basename, childOf, dirname, extname, isInside, relative } from '../base/paths';
import { globMatcher } from '../settings/globs';
import { parseSettings } from '../settings/parse-settings';
import { DEFAULT_SETTINGS, type Settings, SETTINGS_FILE } from '../settings/settings';
import { SOURCE_EXTENSIONS } from '../syntax/language';
import { ConfigTexts } from './config-texts';
import type { FolderIndex } from './folder-index';
import { Gitignore } from './gitignore';
import type { Host } from './host';

/** What package managers and version control keep for themselves. */
const NEVER_SCANNED = new Set([
  'node_modules',
  '.git',
  '.hg',
  '.svn',
  '.yarn',
  '.pnp.cjs',
  '.pnp.js',
  '.pnp.loader.mjs',
]);

/** The root's settings, and which files they and the `.gitignore` files make part of the project. */
export class Selection {
  readonly settings: Settings;
  readonly configs: ConfigTexts;
  private readonly settingsFaults: readonly ConfigFault[];
  private readonly gitignore: Gitignore;
  private readonly extensions: ReadonlySet<string>;
  private readonly isIncluded: (path: string) => boolean;
  private readonly isExcluded: (path: string) => boolean;

  constructor(
    readonly root: string,
    private readonly host: Host,
    readonly folders: FolderIndex,
    extensions: readonly string[] = SOURCE_EXTENSIONS,
  ) {
    this.extensions = new Set(extensions);
    this.configs = new ConfigTexts(host, folders);
    this.gitignore = new Gitignore(root, this.lookupThrough(this.configs));

    const file = childOf(root, SETTINGS_FILE);
    const text = this.configs.readText(file);
    const parsed = text === undefined ? undefined : parseSettings(file, text);
    this.settings = parsed?.settings ?? DEFAULT_SETTINGS;
    this.settingsFaults = parsed?.faults ?? [];
    this.isIncluded = this.matcherOf(this.settings.include, true);
    this.isExcluded = this.matcherOf(this.settings.exclude, false);
  }

  get faults(): ConfigFault[] {
    return [...this.settingsFaults, ...this.configs.faults];
  }

  isSource(path: string): boolean {
    return this.extensions.has(extname(path));
  }

  /** Whether the walk takes this entry of a folder that it has entered. */
  admits(path: string, isFolder: boolean): boolean {
    if (NEVER_SCANNED.has(basename(path)) || this.gitignore.covers(path, isFolder)) return false;
    if (this.isExcluded(path)) return false;
    return isFolder || !this.isSource(path) || this.isIncluded(path);
  }

  /** Whether the walk would come to this path, so that nobody need wait for it to know. */
  includes(path: string): boolean {
    if (path === this.root) return true;
    const isFolder = this.folders.kindOf(path) === 'directory';
    if (!isInside(this.root, path) || !this.admits(path, isFolder)) return false;
    for (const folder of ancestors(dirname(path))) {
      if (folder === this.root) break;
      if (!this.admits(folder, true)) return false;
    }
    return this.folders.realPath(path) === path;
  }

  /** A view of the files with a reader of its own, which tells when that view is outdated. */
  createLookup(): { files: FileLookup; configs: ConfigTexts } {
    const configs = new ConfigTexts(this.host, this.folders);
    return { files: this.lookupThrough(configs), configs };
  }

  private lookupThrough(configs: ConfigTexts): FileLookup {
    const { folders } = this;
    return {
      kindOf: (path) => folders.kindOf(path),
      spellingOf: (path) => folders.spellingOf(path),
      namesIn: (folder) => folders.namesIn(folder),
      realPath: (path) => folders.realPath(path),
      readText: (path) => configs.readText(path),
      isIgnored: (path) => this.gitignore.covers(path, folders.kindOf(path) !== 'file'),
    };
  }

  private matcherOf(patterns: readonly string[], whenEmpty: boolean): (path: string) => boolean {
    if (patterns.length === 0) return () => whenEmpty;
    const matches = globMatcher(patterns);
    return (path) => matches(relative(this.root, path));
  }
}
