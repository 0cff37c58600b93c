import { childOf, relative } from '../base/paths';
import type { Edge, Module } from '../graph/module';
import type { Manifest } from '../resolve/manifest';
import { typesPackageOf } from '../resolve/specifier';
import { isErased, neededForErasure } from './cycles/erasure';
import {
  isSuppliedByHost,
  packageBehind,
  packageBehindTypes,
  placeInManifest,
} from './dependencies/package-behind';
import { FRAMEWORKS } from './entries/frameworks';
import { roleByPath } from './entries/roles';
import { isData, isUncheckedComment } from './expected-failure';
import { edgeAt, findingAtSpecifier } from './findings';
import {
  declareDependencyFixes,
  FOR_DEVELOPMENT,
  FOR_SHIPPED_CODE,
} from './fixes/declare-dependency';
import { declares, declaresAnything, isPublished, manifestAbove, owningManifest } from './packages';
import type { Analysis, Rule } from './rule';

/** An import of a package that the importer's own manifest does not list. */
interface Suspect {
  readonly edge: Edge;
  readonly name: string;
  readonly manifest: Manifest;
  /** The manifest further up that lists it. */
  readonly declaredAbove: Manifest | undefined;
  /** The import is fine as long as only types are taken. */
  readonly hasTypes: boolean;
}

export const undeclaredDependency: Rule = {
  name: 'undeclared-dependency',
  scope: 'file',

  *checkModule(module, analysis) {
    for (const { edge, name, manifest, declaredAbove, hasTypes } of suspectsIn(module, analysis)) {
      if (isData(module, analysis)) return;
      if (hasTypes && mayBeErased(edge, analysis)) continue;
      const id = analysis.graph.idOf(manifest.path);
      const cause = declaredAbove
        ? `is declared in ${analysis.graph.idOf(declaredAbove.path)}, but not in ${id}`
        : `is not declared in ${id}`;
      const field = isForDevelopment(module.path, manifest) ? 'devDependencies' : 'dependencies';
      const message = `'${name}' ${cause}, so it is found only while something else installs it. Add it to ${field}.`;
      yield {
        ...findingAtSpecifier(edge, message),
        related: () => [
          { ...placeInManifest(manifest, [field], analysis), message: `Declare '${name}' here.` },
        ],
      };
    }
  },

  *needsFullParse(analysis) {
    for (const module of analysis.graph.modules()) {
      if (!module.checked) continue;
      const undecided = suspectsIn(module, analysis).filter(({ hasTypes }) => hasTypes);
      yield* neededForErasure(
        undecided.map(({ edge }) => edge),
        analysis,
      );
    }
  },

  fixes(problem, _text, analysis) {
    const edge = edgeAt(problem, analysis);
    const manifest = owningManifest(problem.file, analysis.resolver);
    if (!edge || !manifest) return [];
    const ways = isForDevelopment(problem.file, manifest) ? FOR_DEVELOPMENT : FOR_SHIPPED_CODE;
    return declareDependencyFixes(edge, ways, analysis);
  },
};

function suspectsIn({ path, edges }: Module, analysis: Analysis): Suspect[] {
  const { resolver } = analysis;
  const suspects: Suspect[] = [];
  for (const edge of edges) {
    const reached = packageBehind(edge);
    if (reached === undefined || edge.fact.optional) continue;
    if (isUncheckedComment(edge, analysis)) continue;
    const manifest = owningManifest(path, resolver);
    const name = (manifest && packageBehindTypes(edge, manifest)) ?? reached;
    if (!manifest || manifest.isBroken || isAvailable(name, manifest)) continue;

    const above: Manifest[] = [];
    for (let at = manifestAbove(manifest, resolver); at; at = manifestAbove(at, resolver)) {
      above.push(at);
    }
    const declaredAbove = above.find((each) => isAvailable(name, each));
    if (declaredAbove && mayLeanOn(declaredAbove, path, manifest, analysis)) continue;
    const hasTypes =
      declaredAbove !== undefined ||
      [manifest, ...above].some((each) => declares(each, typesPackageOf(name)));
    suspects.push({ edge, name, manifest, declaredAbove, hasTypes });
  }
  return suspects;
}

/** Whether the file never runs apart from the package above its own. */
function mayLeanOn(above: Manifest, path: string, own: Manifest, analysis: Analysis): boolean {
  const { graph, files } = analysis;
  if (isForDevelopment(path, own)) return true;
  const isMember = analysis.derived(workspaceMembers).has(own);
  if (isPublished(own) && (isMember || own.version !== undefined)) return false;
  const isTooling = roleByPath(graph.idOf(path)) !== undefined;
  const shipsWithin =
    isPublished(above) && above.json.workspaces === undefined && above.json.files !== undefined;
  // Nx has the root declare for all, and writes each project's manifest when it builds.
  const isDeclaredFor = !isMember || files.kindOf(childOf(above.directory, 'nx.json')) === 'file';
  return isTooling || shipsWithin || (isDeclaredFor && !declaresAnything(own));
}

function workspaceMembers({ resolver }: Analysis): Set<Manifest> {
  return new Set(resolver.workspacePackages());
}

function isAvailable(name: string, manifest: Manifest): boolean {
  if (declares(manifest, name) || manifest.name === name) return true;
  if (isSuppliedByHost(name, manifest)) return true;
  return FRAMEWORKS.some(
    ({ provides, packages }) =>
      provides?.includes(name) && packages.some((framework) => declares(manifest, framework)),
  );
}

function isForDevelopment(path: string, { directory }: Manifest): boolean {
  const inPackage = relative(directory, path);
  return !inPackage.startsWith('bin/') && roleByPath(inPackage) !== undefined;
}

/** Also true while the answer waits for a full parse, so that no warning comes and goes. */
function mayBeErased(edge: Edge, analysis: Analysis): boolean {
  return isErased(edge, analysis) || [...neededForErasure([edge], analysis)].length > 0;
}
