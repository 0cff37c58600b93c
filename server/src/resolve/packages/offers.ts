// The paths that a package's manifest offers for a request, before any is looked for.
import { extname, join } from '../../base/paths';
import { stringsOf } from '../json';
import type { Request } from '../request';
import type { Config } from '../tsconfig/config';
import { isDeclared } from './expected';
import { exportTargets, type ConditionTest } from './export-map';
import { admitsNewCompilers, mainPathsOf, versionedPathsOf } from './main-fields';

const ADDS_EXTENSIONS = ['vite', 'vitest', 'astro', 'nuxt', 'tsx', 'expo', '@types/bun'];

export interface Offer {
  /** What the compiler or Node would take, best first. */
  readonly paths: readonly string[];
  /** What some bundler might take, under other conditions. */
  readonly others: readonly string[];
  readonly isExported: boolean;
}

/** The conditions of the compiler or Node, and then ever looser ones that a bundler might set. */
export function conditionsOf(request: Request, wantsTypes: boolean): ConditionTest[] {
  const { mode, scope, fact } = request;
  const active = new Set([mode, ...stringsOf(scope.config?.options.customConditions)]);
  if (wantsTypes) active.add('types');
  if (!scope.isCompiled || scope.config?.strategy !== 'bundler') active.add('node');
  const isForCompiler = (key: string): boolean =>
    wantsTypes && key.startsWith('types@') && admitsNewCompilers(key.slice('types@'.length));

  // A test runner or a bundler keeps the `import` that the compiler would turn into `require`.
  const isModeSure = !fact.typeOnly && (fact.kind === 'require' || mode === 'import');
  const opposite = mode === 'import' ? 'require' : 'import';
  const isPossible = (key: string): boolean =>
    (key !== opposite || !isModeSure) && (wantsTypes || !key.startsWith('types'));
  return [
    (key) => active.has(key) || isForCompiler(key),
    (key) => key !== 'node' && isPossible(key),
    isPossible,
  ];
}

export function offerOf(
  request: Request,
  directory: string,
  subpath: string,
  wantsTypes: boolean,
): Offer {
  const exports = request.context.manifests.in(directory)?.json.exports;
  const plain = (): string[] => plainPaths(request, directory, subpath, wantsTypes);
  if (exports === undefined || exports === null) {
    return { paths: plain(), others: [], isExported: false };
  }
  const [paths = [], ...looser] = conditionsOf(request, wantsTypes).map((holds) =>
    (exportTargets(exports, subpath, holds) ?? [])
      .map((target) => join(directory, target))
      .filter((path) => isUsableTarget(request, path)),
  );
  const others = [...new Set(looser.flat())].filter((path) => !paths.includes(path));
  const config = request.scope.isCompiled ? request.scope.config : undefined;
  if (config && ignoresExports(config)) {
    return { paths: plain(), others: [...paths, ...others], isExported: false };
  }
  // Before version 6 the compiler took CommonJS to mean `node10`.
  const mayIgnore = config?.strategy === 'unstated' && config.emitsCommonJs;
  return { paths, others: mayIgnore ? [...others, ...plain()] : others, isExported: true };
}

/** Node and the compiler add no extension to a target of `exports` or `imports`, but some tools do. */
export function isUsableTarget({ context, scope }: Request, path: string): boolean {
  if (extname(path) !== '' || context.files.kindOf(path) === 'file') return true;
  const strategy = scope.isCompiled ? scope.config?.strategy : 'node16';
  if (strategy !== 'node16' && strategy !== 'bundler') return true;
  return ADDS_EXTENSIONS.some((name) => isDeclared(context, scope.directory, name));
}

function ignoresExports({ strategy, options }: Config): boolean {
  return (
    strategy === 'node10' || strategy === 'classic' || options.resolvePackageJsonExports === false
  );
}

function plainPaths(
  request: Request,
  directory: string,
  subpath: string,
  wantsTypes: boolean,
): string[] {
  const { manifests } = request.context;
  const path = join(directory, subpath);
  const manifest = manifests.in(directory);
  const own = manifests.in(path);
  const mains = own ? mainPathsOf(own, wantsTypes) : [];
  if (subpath === '.') return [...mains, join(directory, 'index')];
  const versioned = manifest && wantsTypes ? versionedPathsOf(manifest, subpath.slice(2)) : [];
  return [...versioned, ...mains, path];
}
