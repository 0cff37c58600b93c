import { join } from '../../base/paths';
import { FRAMEWORKS } from '../frameworks/frameworks';
import { objectOf, stringsOf } from '../json';
import { declaredRange, type Manifests } from '../packages/manifests';
import { prefixAliases, type Alias } from './alias';

/** The aliases that the frameworks in use set up for a folder. */
export function frameworkAliases(directory: string, manifests: Manifests): Alias[] {
  const chain = manifests.above(directory);
  const isDeclared = (name: string): boolean =>
    chain.some((it) => declaredRange(it, name) !== undefined);
  return FRAMEWORKS.filter(({ packages }) => packages.some(isDeclared)).flatMap(
    ({ name, aliases = {}, ownName }) => [
      ...Object.entries(aliases).flatMap(([key, folders]) =>
        aliasOf(key, directory, folders, name),
      ),
      ...(ownName ? ownNameAliases(directory, ownName, name, manifests) : []),
    ],
  );
}

/** Those of the package, and of the addons that it keeps in its own folders. */
function ownNameAliases(
  directory: string,
  folders: readonly string[],
  framework: string,
  manifests: Manifests,
): Alias[] {
  const addons = stringsOf(objectOf(manifests.in(directory)?.json['ember-addon']).paths);
  return [directory, ...addons.map((path) => join(directory, path))].flatMap((home) => {
    const name = manifests.in(home)?.name;
    return name === undefined ? [] : aliasOf(name, home, folders, framework);
  });
}

function aliasOf(
  key: string,
  home: string,
  folders: readonly string[],
  framework: string,
): Alias[] {
  // A plain word could also be a package's name.
  const use = /^\w/.test(key) ? 'fallback' : 'build';
  const targets = folders.map((folder) => join(home, folder));
  return prefixAliases(key, targets, { origin: `of ${framework}`, use });
}
