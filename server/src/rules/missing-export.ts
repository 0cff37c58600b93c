import { getOrCreate } from '../base/collections';
import { nearest } from '../base/nearest';
import { basename } from '../base/paths';
import type { Edge, Module } from '../graph/module';
import { exportsNamed, moduleBehind, starEdgesOf } from '../graph/exports';
import { offeredNames, originOf, originOfImport } from '../graph/names';
import { searchStars } from '../graph/stars';
import type { Binding } from '../syntax/facts';
import { isDeclarationFile } from '../syntax/language';
import { stemOf } from './entries/source-lookup';
import { isData, isExpectedToFail } from './expected-failure';
import { FILE_START } from './findings';
import { renameBindingFix } from './fixes/rename-binding';
import { mayBeWrappedWorker, mayExportUnseen } from './hidden-exports';
import { declares } from './packages';
import type { Analysis, Finding, Rule } from './rule';

export const missingExport: Rule = {
  name: 'missing-export',
  scope: 'file',

  *checkModule(module, analysis) {
    for (const edge of module.edges) {
      const target = edge.fact.bindings.length > 0 && moduleBehind(analysis.graph, edge);
      if (!target) continue;
      for (const binding of edge.fact.bindings) {
        if (!isSurelyMissing(binding, edge, target, analysis)) continue;
        if (isData(module, analysis)) return;
        if (isExpectedToFail(module, binding, analysis)) continue;
        yield findingOf(binding, edge, target, analysis);
      }
    }
  },

  fixes(problem, text, analysis) {
    for (const edge of analysis.graph.get(problem.file)?.edges ?? []) {
      const binding = edge.fact.bindings.find(({ start }) => start === problem.start);
      const target = moduleBehind(analysis.graph, edge);
      const guess = binding && target && nearestExport(binding, target, analysis);
      const fix = guess && renameBindingFix(edge, binding, guess, text);
      if (fix) return [fix];
    }
    return [];
  },
};

function isSurelyMissing(
  binding: Binding,
  edge: Edge,
  target: Module,
  analysis: Analysis,
): boolean {
  const { imported } = binding;
  if (imported === '*' || exportsNamed(target, imported).length > 0) return false;
  const origin = originOf(analysis.graph, target, imported);
  // With hops, a barrel on the way names it, and the problem is reported there.
  const isMissing = origin.kind === 'missing' && origin.via.length === 0;
  const isDropped = origin.kind === 'declared' && rivalsFor(imported, target, analysis).length > 0;
  if (!isMissing && !isDropped && !exportsNothing(target, edge, analysis)) return false;
  if (imported === 'default' && hasSyntheticDefault(edge, target, analysis)) return false;
  if (imported === 'default' && mayBeWrappedWorker(target, analysis)) return false;
  if (imported === '__esModule' || mayExportUnseen(target, imported, analysis)) return false;
  if (mayMeanPackage(edge, analysis)) return false;
  return standInsFor(edge, target, analysis).every((path) => {
    const standIn = analysis.graph.get(path);
    return standIn && originOf(analysis.graph, standIn, imported).kind === 'missing';
  });
}

/** A file with no import or export, where that cannot be a script that sets `exports` unseen. */
function exportsNothing({ path, facts }: Module, { fact }: Edge, { resolver }: Analysis): boolean {
  if (facts.format !== 'script' || facts.issues.length > 0 || fact.kind === 'require') return false;
  if (isDeclarationFile(path)) return false;
  if (/\.(?:mjs|mts|tsx?)$/.test(path)) return true;
  return path.endsWith('.js') && resolver.manifestOf(path)?.json.type === 'module';
}

/** Two files whose values of this name meet in the barrel's `export *`, which then has neither. */
function rivalsFor(name: string, barrel: Module, { graph }: Analysis): Module[] {
  const stars = starEdgesOf(barrel);
  if (stars.length < 2 || barrel.facts.format !== 'esm') return [];
  if (searchStars(graph, barrel, name).found.length < 2) return [];
  const values = new Set<Module>();
  for (const edge of stars) {
    const origin = originOfImport(graph, edge, name);
    if (origin.kind !== 'declared' || origin.export.typeOnly || edge.fact.typeOnly) continue;
    // A declaration file may describe the very value that its rival holds.
    if (!isDeclarationFile(origin.module.path)) values.add(origin.module);
  }
  return values.size > 1 ? [...values].slice(0, 2) : [];
}

/** Under `baseUrl`, a file can shadow a declared package for the compiler, but not for a bundler. */
function mayMeanPackage({ from, fact, resolution }: Edge, { resolver }: Analysis): boolean {
  if (resolution.kind !== 'file' || resolution.packageName !== undefined) return false;
  const manifest = resolver.manifestOf(from);
  const isNamesake = basename(stemOf(resolution.path).replace(/\/index$/, '')) === fact.specifier;
  return isNamesake && manifest !== undefined && declares(manifest, fact.specifier);
}

/** Other files that may answer for the target: its declarations, or its twin on another platform. */
function standInsFor({ resolution }: Edge, { path }: Module, { files }: Analysis): string[] {
  const declarations = path.replace(/\.([cm]?)jsx?$/, '.d.$1ts');
  const hasDeclarations = declarations !== path && files.kindOf(declarations) === 'file';
  const companions = resolution.kind === 'file' ? (resolution.companions ?? []) : [];
  return hasDeclarations ? [declarations, ...companions] : [...companions];
}

/** A default import of CommonJS gives the whole module, whatever syntax its source is written in. */
function hasSyntheticDefault(edge: Edge, target: Module, { resolver }: Analysis): boolean {
  const { path } = target;
  if (path.endsWith('.cts')) return true;
  if (path.endsWith('.mts') || resolver.manifestOf(path)?.json.type === 'module') return false;
  if (isDeclarationFile(path)) return true;
  // The compiler turns such a file into CommonJS, and Node then gives an ES module its `exports`.
  const format = resolver.projectOf(path)?.options.module;
  const isImportedByModule =
    /\.m[jt]s$/.test(edge.from) || resolver.manifestOf(edge.from)?.json.type === 'module';
  return isImportedByModule && /\.tsx?$/.test(path) && /^node/i.test(String(format));
}

function nearestExport(
  { imported, local }: Binding,
  target: Module,
  analysis: Analysis,
): string | undefined {
  if (exportsNamed(target, 'default')[0]?.local === imported) return 'default';
  if (rivalsFor(imported, target, analysis).length > 0) return undefined;
  // A hub that loses a name is asked about it by each of its importers.
  const guesses = getOrCreate(analysis.derived(createGuessMemo), target, () => new Map());
  return getOrCreate(guesses, imported === 'default' ? local : imported, (wanted) => {
    const { names } = offeredNames(analysis.graph, target);
    return names.has(wanted) ? wanted : nearest(wanted, names);
  });
}

function createGuessMemo(): Map<Module, Map<string, string | undefined>> {
  return new Map();
}

function findingOf(binding: Binding, edge: Edge, target: Module, analysis: Analysis): Finding {
  const { imported, start, end } = binding;
  const id = analysis.graph.idOf(target.path);
  const lack = imported === 'default' ? 'no default export' : `no export named '${imported}'`;
  const guess = nearestExport(binding, target, analysis);
  let advice = 'Export it there, or correct this import.';
  const rivals = rivalsFor(imported, target, analysis).map(({ path }) => analysis.graph.idOf(path));
  if (rivals.length > 0) {
    advice = `Both ${rivals.join(' and ')} give it through export *. Re-export one of them by name.`;
  } else if (guess === 'default') advice = 'It is the default export: import it without braces.';
  else if (guess) {
    advice = `Did you mean ${imported === 'default' ? 'the named export ' : ''}'${guess}'?`;
  }
  return {
    file: edge.from,
    start,
    end,
    subject: `${edge.fact.specifier}#${imported}`,
    message: `${id} has ${lack}. ${advice}`,
    related: () => {
      const near = guess === undefined ? undefined : exportsNamed(target, guess)[0];
      const { start, end } = near ?? FILE_START;
      const message = near ? `'${near.name}' is exported here.` : 'The imported file.';
      return [{ file: target.path, start, end, message }];
    },
  };
}
