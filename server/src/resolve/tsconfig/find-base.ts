// Finds the config that an `extends` names.
import { ancestors, childOf, isInNodeModules, join } from '../../base/paths';
import type { Context } from '../context';
import { stringOf } from '../json';
import { isExpected } from '../packages/expected';
import { exportTargets } from '../packages/export-map';
import { locatePackage, subpathOf } from '../packages/locate';
import { isPath, packageNameOf } from '../specifier';
import type { BaseFinder } from './config-layers';

type Base = ReturnType<BaseFinder>;

const CONDITIONS = new Set(['require', 'types', 'node']);

// Frameworks write their base configs into folders such as `.nuxt` and `.svelte-kit`.
const GENERATED_FOLDER = /(?:^|\/)\.(?:nuxt|svelte-kit|astro|wxt|quasar|nitro|umi|plasmo|expo)\//;

export function findBase(context: Context, directory: string, specifier: string): Base {
  if (!isPath(specifier)) return findInPackage(context, directory, specifier);
  const path = join(directory, specifier);
  const found = firstFile(context, [path, `${path}.json`]);
  if (found) return found;
  const willCome =
    isInNodeModules(path) ||
    GENERATED_FOLDER.test(specifier) ||
    context.files.isIgnored(path.endsWith('.json') ? path : `${path}.json`);
  return willCome ? 'pending' : undefined;
}

function findInPackage(context: Context, directory: string, specifier: string): Base {
  const name = packageNameOf(specifier);
  if (name === undefined) return findGenerated(context, directory, specifier);
  const home = locatePackage(context, directory, name);
  if (!home) return isExpected(context, directory, name) ? 'pending' : undefined;

  const subpath = subpathOf(specifier, name);
  const json = context.manifests.in(home.directory)?.json ?? {};
  const exported = exportTargets(json.exports, subpath, (key) => CONDITIONS.has(key)) ?? [];
  const named = subpath === '.' ? (stringOf(json.tsconfig) ?? '.') : subpath;
  const path = join(home.directory, named);
  return firstFile(context, [
    ...exported
      .filter((target) => target.endsWith('.json'))
      .map((target) => join(home.directory, target)),
    ...(path === home.directory ? [] : [path, `${path}.json`]),
    childOf(path, 'tsconfig.json'),
  ]);
}

/** SvelteKit writes `$app/tsconfig` into `node_modules`, under a name that no package can have. */
function findGenerated(context: Context, directory: string, specifier: string): Base {
  if (!specifier.startsWith('$')) return undefined;
  const paths = [...ancestors(directory)].map((it) => join(it, `node_modules/${specifier}`));
  const spellings = paths.flatMap((path) => [path, `${path}.json`, `${path}/tsconfig.json`]);
  return firstFile(context, spellings) ?? 'pending';
}

function firstFile({ files }: Context, paths: readonly string[]): Base {
  const path = paths.find((candidate) => files.kindOf(candidate) === 'file');
  if (path === undefined) return undefined;
  return { path: isInNodeModules(path) ? files.realPath(path) : path };
}
