// Finds the file that a path stands for: with another extension, with one added, or in a folder.
import { childOf, dirname, join } from '../base/paths';
import type { Context } from './context';
import {
  BUNDLER_ENDINGS,
  COMPILER_ENDINGS,
  PLATFORM_ENDINGS,
  RUNTIME_ENDINGS,
  endingOf,
  familyOf,
  isTypeScript,
} from './endings';
import { mainPathsOf } from './packages/main-fields';

/** More are tried only in long shots, whose folder is mostly missing. */
const FEW_ENDINGS = 6;

export interface ProbeOptions {
  /** The compiler's `moduleSuffixes`. */
  readonly suffixes?: readonly string[];
  /** Endings that a bundler's config adds. */
  readonly extraEndings?: readonly string[];
  readonly onlyTypeScript?: boolean;
  /** Also takes a file whose spelling differs in letter case or Unicode form. */
  readonly ignoresCase?: boolean;
  /** A file to take as being there, such as the new name of one that is about to move. */
  readonly assumed?: string;
  /** A file to take as not being there: the old name of one that is about to move. */
  readonly gone?: string;
  /** Collects what was tried, in words. */
  readonly tried?: string[];
}

export class Probe {
  /** The paths that led nowhere. */
  readonly missing: string[] = [];

  constructor(
    private readonly context: Context,
    private readonly wantsTypes: boolean,
    private readonly options: ProbeOptions = {},
  ) {}

  /** What the compiler or Node finds, or else what a bundler would. A final `/` means a folder. */
  find(path: string): string | undefined {
    return this.findStrictly(path) ?? this.findLeniently(path);
  }

  findStrictly(path: string): string | undefined {
    if (path.endsWith('/')) return this.inFolder(path);
    const found = this.asFile(path) ?? this.inFolder(path);
    if (found === undefined) this.missing.push(path);
    return found;
  }

  /** The file of exactly this name. */
  file(path: string): string | undefined {
    const { files } = this.context;
    if (path === this.options.gone) return undefined;
    if (this.options.onlyTypeScript && !isTypeScript(path)) return undefined;
    if (path === this.options.assumed || files.kindOf(path) === 'file') return path;
    const spelt = this.options.ignoresCase ? files.spellingOf(path) : undefined;
    return spelt !== undefined && files.kindOf(spelt) === 'file' ? spelt : undefined;
  }

  /** The first of the endings under which there is a file. */
  withEndings(stem: string, endings: readonly string[]): string | undefined {
    const { suffixes } = this.options;
    if (endings.length > FEW_ENDINGS && !this.mayHoldFiles(dirname(stem))) return undefined;
    for (const ending of endings) {
      const found = suffixes?.length
        ? this.withSuffixes(stem, ending, suffixes)
        : this.file(stem + ending);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private mayHoldFiles(folder: string): boolean {
    const { files } = this.context;
    if (this.options.assumed !== undefined || files.kindOf(folder) === 'directory') return true;
    return this.options.ignoresCase === true && files.spellingOf(folder) !== undefined;
  }

  private withSuffixes(
    stem: string,
    ending: string,
    suffixes: readonly string[],
  ): string | undefined {
    for (const suffix of suffixes) {
      const found = this.file(stem + suffix + ending);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  private asFile(path: string): string | undefined {
    const ending = endingOf(path);
    const stem = path.slice(0, path.length - ending.length);
    const family = familyOf(ending);
    if (family) {
      const exact = this.wantsTypes ? undefined : this.file(path);
      return exact ?? this.attempt(stem, family) ?? this.withEndings(path, this.implied);
    }
    if (ending === '') return this.attempt(path, this.implied);
    // `a.css` may have its types in `a.d.css.ts` or `a.css.d.ts`.
    const hasTypes = this.wantsTypes && !/^\.(?:vue|svelte|astro)$/.test(ending);
    const declared = hasTypes ? this.withEndings(stem, [`.d${ending}.ts`]) : undefined;
    if (declared !== undefined) return declared;
    const exact = this.attempt(stem, [ending]);
    if (exact === undefined) return this.attempt(path, this.implied);
    return (hasTypes ? this.file(`${path}.d.ts`) : undefined) ?? exact;
  }

  private inFolder(path: string): string | undefined {
    const manifest = this.context.manifests.in(path.replace(/(?<=[^:/])\/$/, ''));
    for (const main of manifest ? mainPathsOf(manifest, this.wantsTypes) : []) {
      const found = this.asFile(main) ?? this.withEndings(childOf(main, 'index'), this.implied);
      if (found !== undefined) return found;
    }
    return this.attempt(childOf(path, 'index'), this.implied);
  }

  /** What only a bundler finds. */
  findLeniently(path: string): string | undefined {
    const endings = [...BUNDLER_ENDINGS, ...PLATFORM_ENDINGS, ...(this.options.extraEndings ?? [])];
    const inFolder = (): string | undefined => this.withEndings(join(path, 'index'), endings);
    if (path.endsWith('/')) return inFolder();
    return this.file(path) ?? this.withEndings(path, endings) ?? inFolder() ?? this.asVariant(path);
  }

  /** Under a platform's name, or as an image for one density of screen. */
  private asVariant(path: string): string | undefined {
    const ending = endingOf(path);
    const stem = path.slice(0, path.length - ending.length);
    if (familyOf(ending)) return this.withEndings(stem, PLATFORM_ENDINGS);
    if (!/^\.(?:png|jpe?g|gif|webp)$/.test(ending)) return undefined;
    const variants = ['@1x', '@2x', '@3x', '.ios', '.android'];
    return this.withEndings(
      stem,
      variants.map((variant) => variant + ending),
    );
  }

  private get implied(): readonly string[] {
    return this.wantsTypes ? COMPILER_ENDINGS : RUNTIME_ENDINGS;
  }

  private attempt(stem: string, endings: readonly string[]): string | undefined {
    this.options.tried?.push(this.context.show(stem) + endings.join(', '));
    return this.withEndings(stem, endings);
  }
}
