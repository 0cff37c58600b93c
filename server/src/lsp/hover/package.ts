import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { ancestors, childOf, dirname } from '../../base/paths';
import { DEPENDENCY_FIELDS, type Manifest } from '../../resolve/manifest';
import type { PackageResolution } from '../../resolve/resolution';
import { type HoverContext, linkTo } from './links';
import { type Block, type Inline, line } from './markup';

/** A package's version, its files, and the manifest that declares it. */
export function describePackage(context: HoverContext, resolution: PackageResolution): Block[] {
  const { name, installed, reason, selfDeclared } = resolution;
  const version = installed ? (installed.version ?? '') : '(not installed)';
  const title = line({ strong: name }, ` ${version}`.trimEnd());
  const declarations = selfDeclared ? [] : describeDeclarations(context, name);
  // That it is declared is the whole reason for a package that is not installed.
  if (!installed) return [title, ...(declarations.length > 0 ? declarations : [line(reason)])];

  const { entry, types } = installed;
  const files: Inline[][] = [];
  if (entry !== undefined) files.push(['Code: ', linkTo(context, entry)]);
  if (types !== undefined && types !== entry) files.push(['Types: ', linkTo(context, types)]);
  const blocks = [title, line(reason), ...(files.length > 0 ? [{ list: files }] : [])];

  const own = context.root.workspace.analysis.resolver.manifestOf(context.module.path);
  if (declarations.length > 0 || selfDeclared || !own) return [...blocks, ...declarations];
  return [...blocks, line('Not declared in ', linkTo(context, own.path))];
}

/** From the nearest manifest that has the package, which may be the monorepo's. */
function describeDeclarations(context: HoverContext, name: string): Block[] {
  const { resolver } = context.root.workspace.analysis;
  for (const folder of ancestors(dirname(context.module.path))) {
    const manifest = resolver.manifestOf(childOf(folder, 'package.json'));
    const blocks = manifest ? declarationsIn(context, manifest, name) : [];
    if (blocks.length > 0) return blocks;
  }
  return [];
}

function declarationsIn(context: HoverContext, manifest: Manifest, name: string): Block[] {
  return DEPENDENCY_FIELDS.flatMap((field) => {
    const range = manifest.declared[field].get(name);
    if (range === undefined) return [];
    const tree = parseTree(context.root.files.readText(manifest.path) ?? '');
    const offset = tree && findNodeAtLocation(tree, [field, name])?.parent?.offset;
    const link = linkTo(context, manifest.path, offset);
    return line('Declared as ', { code: range }, ` in ${field} of `, link);
  });
}
