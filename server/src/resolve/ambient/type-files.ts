// The declaration files that the compiler loads although nothing imports them.
import { childOf, join } from '../../base/paths';
import { isDeclaration } from '../endings';
import { stringsOf } from '../json';
import { DEPENDENCY_FIELDS } from '../manifest';
import { typesIn } from '../packages/installed-package';
import { locatePackage, subpathOf } from '../packages/locate';
import { Probe } from '../probe';
import type { Request } from '../request';
import { isPath, packageNameOf, typesPackageOf } from '../specifier';

/** The files that a name in `types` or in `/// <reference types>` stands for. */
export function typeFilesOf(request: Request, directory: string, specifier: string): string[] {
  const { context } = request;
  if (isPath(specifier)) {
    return stringsOf(new Probe(context, true).findStrictly(join(directory, specifier)));
  }
  const name = packageNameOf(specifier);
  if (name === undefined) return [];
  return [name, typesPackageOf(name)].flatMap((candidate) => {
    const home = locatePackage(context, directory, candidate);
    return stringsOf(home && typesIn(request, home.directory, subpathOf(specifier, name)));
  });
}

export function typeFilesInScope(request: Request): string[] {
  const { context, scope } = request;
  const { config } = scope;
  const home = config?.directory ?? scope.directory;
  const typePackages = context.manifests
    .above(scope.directory)
    .flatMap((manifest) =>
      DEPENDENCY_FIELDS.flatMap((field) => [...manifest.declared[field].keys()]),
    )
    .filter((name) => /types|typings|type-aliases/.test(name) && name !== 'typescript');
  const named = [...stringsOf(config?.options.types), ...typePackages].filter(
    (name) => name !== 'node' && name !== '@types/node',
  );
  // Files such as `env.d.ts` hold the references, and are often generated and git-ignored.
  const loose = [home, join(home, 'src')].flatMap((folder) =>
    context.files.namesIn(folder).map((name) => childOf(folder, name)),
  );
  const declarations = [...loose, ...(config?.inputs ?? [])].filter(
    (path) => isDeclaration(path) && !path.includes('*'),
  );
  return [...named.flatMap((name) => typeFilesOf(request, home, name)), ...declarations];
}
