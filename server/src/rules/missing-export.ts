import { getOrCreate } from '../base/collections';
import { nearest } from '../base/nearest';
import { basename } from '../base/paths';
import type { Edge, Module } from '../graph/module';
import { exportsNamed, moduleBehind } from '../graph/exports';
import { offeredNames, originOf } from '../graph/names';
import type { Binding } from '../syntax/facts';
import { isDeclarationFile } from '../syntax/language';
import { stemOf } from './entries/source-lookup';
import { isExpectedToFail } from './expected-failure';
import { FILE_START } from './findings';
import { renameBindingFix } from './fixes/rename-binding';
import { mayExportUnseen } from './hidden-exports';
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
  if (origin.kind !== 'missing' || origin.via.length > 0) return false;
  if (imported === 'default' && hasSyntheticDefault(edge, target, analysis)) return false;
  if (imported === '__esModule' || mayExportUnseen(target, imported, analysis)) return false;
  if (mayMeanPackage(edge, analysis)) return false;
  return standInsFor(edge, target, analysis).every((path) => {
    const standIn = analysis.graph.get(path);
    return standIn && originOf(analysis.graph, standIn, imported).kind === 'missing';
  });
}

/** Under `baseUrl`, a file can shadow a declared package for the compiler, but not for a bundler. */
function mayMeanPackage({ from, fact, resolution }: Edge, { resolver }: Analysis): boolean {
  if (resolution.kind !== 'file' || resolution.packageName !== undefined) return false;
  const manifest = resolver.manifestOf(from);
  const isNamesake = stemOf(basename(resolution.path)) === fact.specifier;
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
  if (guess === 'default') advice = 'It is the default export: import it without braces.';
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
