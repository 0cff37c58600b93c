// Decides which of a package's declared dependencies nothing accounts for.
import type { Manifest } from '../../resolve/manifest';
import { declaredNamesOf } from '../../resolve/packages/manifests';
import { typesPackageOf } from '../../resolve/specifier';
import { loadsFilesOf } from '../entries/framework-entries';
import { withParents, type Package } from '../packages';
import type { Analysis } from '../rule';
import { borrowedPackages, evidenceOf, namedBesideRelatives } from './evidence';
import { installedPackage, lockedPeers, peersOf } from './installed';
import { loadedBy, OTHER_NAMES, PINNED_DATA, PLUGIN_AFFIX } from './tool-knowledge';

/** With more spare dev dependencies, the tests and tools are likely missing, as in a published copy. */
const MAX_PLAUSIBLE_UNUSED = 10;

export function unusedNamesOf(owner: Package, manifest: Manifest, analysis: Analysis): Set<string> {
  const { imported, words } = evidenceOf(owner, analysis);
  // The scripts and configs of a monorepo's root also act on its packages.
  const root = [...withParents(owner)].at(-1) ?? owner;
  const sharedWords = root === owner ? words : evidenceOf(root, analysis).ownWords;
  const isSaid = (word: string): boolean => words.has(word) || sharedWords.has(word);
  const { peerDependencies, optionalDependencies } = manifest.declared;
  const unused = new Set(declaredNamesOf(manifest).filter((name) => !PINNED_DATA.has(name)));
  const used: string[] = [];
  function markUsed(isUsed: (name: string) => boolean): void {
    for (const name of unused) {
      if (!isUsed(name)) continue;
      unused.delete(name);
      used.push(name);
    }
  }
  const installed = (name: string): ReturnType<typeof installedPackage> =>
    installedPackage(name, owner.directory, analysis);

  /** The list grows on the way, so that the peers of peers count. */
  function markLoaded(): void {
    for (let user = used.pop(); user !== undefined && unused.size > 0; user = used.pop()) {
      markUsed(loadTestOf(user, peersOf(user, owner.directory, analysis), isSaid));
    }
  }

  // From the cheapest evidence to the dearest, which is then seldom needed.
  markUsed(
    (name) => imported.has(name) || peerDependencies.has(name) || optionalDependencies.has(name),
  );
  markUsed((name) => spellingsOf(name).some(isSaid));
  markUsed((name) => (installed(name)?.commands ?? likelyCommandsOf(name)).some(isSaid));
  markUsed((name) => analysis.derived(borrowedPackages).has(name));
  markUsed((name) => loadsFilesOf(owner, name));
  markUsed((name) => !installed(name) && lockedPeers(owner.directory, analysis).has(name));
  markLoaded();
  const doubtful = [...unused].filter((name) => !name.startsWith('@types/'));
  const spelt = namedBesideRelatives(doubtful, owner, analysis);
  markUsed((name) => spelt.has(name));
  markLoaded();

  // Types may declare globals, so they are in doubt only when their own package is.
  const typesOfUnused = new Set([...unused].map(typesPackageOf));
  markUsed((name) => name.startsWith('@types/') && !typesOfUnused.has(name));
  const spareTools = [...unused].filter((name) => !manifest.declared.dependencies.has(name));
  if (
    spareTools.length > Math.max(MAX_PLAUSIBLE_UNUSED, manifest.declared.devDependencies.size / 3)
  ) {
    for (const name of spareTools) unused.delete(name);
  }
  return unused;
}

/** Tells which packages `user` loads by itself. `peers` is undefined where it is not installed. */
function loadTestOf(
  user: string,
  peers: readonly string[] | undefined,
  isSaid: (word: string) => boolean,
): (name: string) => boolean {
  const patterns = [...(peers ?? []), ...loadedBy(user)];
  return (name) =>
    patterns.some((pattern) => fits(name, pattern)) ||
    // A tool finds `tool-x` from the word `x` in its settings.
    (name.startsWith(`${user}-`) && isSaid(name.slice(user.length + 1)) && isSaid(user)) ||
    (peers === undefined && isLikelyPeer(name, user));
}

/** The name, and the short forms by which configs name a plugin. */
function spellingsOf(name: string): string[] {
  const [, scope, bare = name] = /^(@[^/]+)\/(.*)$/.exec(name) ?? [];
  const short = bare.replace(PLUGIN_AFFIX, '');
  const spellings = [name, ...(OTHER_NAMES.get(name) ?? [])];
  if (short === bare) return spellings;
  if (scope === undefined) return [...spellings, short];
  return short === '' ? [...spellings, scope] : [...spellings, short, `${scope}/${short}`];
}

/** For a package that is not installed: `@biomejs/biome` may give `biome`, and `del-cli` `del`. */
function likelyCommandsOf(name: string): string[] {
  const [, scope, bare = name] = /^@([^/]+)\/(.*)$/.exec(name) ?? [];
  if (scope === undefined) return [name.replace(/-(?:cli|bin)\d*$/, '')];
  if (scope === 'types') return [];
  return [bare === 'cli' ? scope : bare.replace(/-cli$/, ''), `${scope}-${bare}`];
}

/** For a package that is not installed: `jsdom-global` is likely to need `jsdom`. */
function isLikelyPeer(name: string, user: string): boolean {
  return user !== `${name}-es` && `-${user.replace(/^@.*\//, '')}-`.includes(`-${name}-`);
}

function fits(name: string, pattern: string): boolean {
  return pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
}
