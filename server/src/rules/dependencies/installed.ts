// What the installed packages, or else the lockfile, tell of peers and commands.
import { getOrCreate } from '../../base/collections';
import type { FileLookup } from '../../base/file-lookup';
import { ancestors, childOf, isInside } from '../../base/paths';
import { objectOf, parseJson } from '../../resolve/json';
import type { Manifest } from '../../resolve/manifest';
import type { Analysis } from '../rule';

interface Installed {
  readonly peers: readonly string[];
  readonly commands: readonly string[];
}

const LOCKFILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];
/** A block of peers in JSON, then in YAML. */
const PEER_BLOCK = /"peerDependencies": \{([^}]*)\}|^( +)peerDependencies:\r?\n((?:\2 .*\r?\n)+)/gm;
const PEER_NAME = /([@\w][\w./-]*)["']?: /g;

const installedByLookup = new WeakMap<FileLookup, Map<string, Installed | undefined>>();
const peersByLookup = new WeakMap<FileLookup, Map<string, ReadonlySet<string>>>();

/** Undefined where the package is not installed for `directory`. */
export function installedPackage(
  name: string,
  directory: string,
  analysis: Analysis,
): Installed | undefined {
  const known = getOrCreate(installedByLookup, analysis.files, () => new Map());
  for (const folder of ancestors(directory)) {
    const path = childOf(folder, `node_modules/${name}/package.json`);
    const installed = getOrCreate(known, path, () => readInstalled(name, path, analysis));
    if (installed) return installed;
  }
  return undefined;
}

/** Undefined where the package is neither installed nor one of the workspace's own. */
export function peersOf(
  name: string,
  directory: string,
  analysis: Analysis,
): readonly string[] | undefined {
  const sibling = analysis.derived(siblingsByName).get(name);
  return sibling
    ? [...sibling.declared.peerDependencies.keys()]
    : installedPackage(name, directory, analysis)?.peers;
}

function siblingsByName({ resolver }: Analysis): Map<string | undefined, Manifest> {
  return new Map(resolver.workspacePackages().map((manifest) => [manifest.name, manifest]));
}

function readInstalled(name: string, path: string, { files }: Analysis): Installed | undefined {
  const text = files.kindOf(path) === 'file' ? files.readText(path) : undefined;
  if (text === undefined) return undefined;
  const { bin, peerDependencies, peerDependenciesMeta } = parseJson(path, text, 'json').json;
  return {
    peers: Object.keys({ ...objectOf(peerDependencies), ...objectOf(peerDependenciesMeta) }),
    commands: typeof bin === 'string' ? [name.replace(/^@.*\//, '')] : Object.keys(objectOf(bin)),
  };
}

/** Every name that some package in the nearest lockfile wants as a peer. */
export function lockedPeers(directory: string, analysis: Analysis): ReadonlySet<string> {
  const { files, graph } = analysis;
  const lockfile = [...ancestors(directory)]
    .filter((folder) => isInside(graph.root, folder))
    .flatMap((folder) => LOCKFILES.map((name) => childOf(folder, name)))
    .find((path) => files.kindOf(path) === 'file');
  if (lockfile === undefined) return new Set();
  const known = getOrCreate(peersByLookup, files, () => new Map());
  return getOrCreate(known, lockfile, () => {
    const blocks = [...(files.readText(lockfile) ?? '').matchAll(PEER_BLOCK)];
    const text = blocks.map(([, json, , yaml]) => json ?? yaml).join('\n');
    return new Set([...text.matchAll(PEER_NAME)].map(([, name = '']) => name));
  });
}
