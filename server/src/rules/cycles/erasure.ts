// Which imports the compiler drops. The file's facts settle most; a full parse settles the rest.
import { getOrCreate } from '../../base/collections';
import type { Edge, Module } from '../../graph/module';
import type { Binding } from '../../syntax/facts';
import { isDeclarationFile, languageOf } from '../../syntax/language';
import type { ImportUses } from '../../syntax/runtime/import-uses';
import { isComponent } from '../../syntax/scripts';
import type { Analysis } from '../rule';
import { emitOptionsOf, type EmitOptions } from './emit-options';
import { meaningOf, type Meaning } from './meaning';

/** A module in place of a verdict: the answer waits for that module's runtime facts. */
type Erasure = 'erased' | 'kept' | Module;

const passedOnByModule = new WeakMap<Module, ReadonlySet<string>>();
const NO_NAMES: ReadonlySet<string> = new Set();

/** Whether the compiler surely drops this import. */
export function isErased(edge: Edge, analysis: Analysis): boolean {
  return erasureOf(edge, analysis) === 'erased';
}

/** The modules whose runtime facts `isErased` still lacks for these edges. */
export function* neededForErasure(edges: Iterable<Edge>, analysis: Analysis): Iterable<Module> {
  for (const edge of edges) {
    const erasure = erasureOf(edge, analysis);
    if (typeof erasure !== 'string') yield erasure;
  }
}

/** Whether the binding could say `type` and the file would still compile and work. */
export function isUsedOnlyAsType(binding: Binding, edge: Edge, analysis: Analysis): boolean {
  if (binding.typeOnly) return true;
  const module = analysis.graph.get(edge.from);
  if (!module || isJavaScript(edge.from) || !isErasable(edge)) return false;
  const uses = analysis.runtimeFactsOf(module)?.uses;
  if (uses?.isUntyped) return false;
  if (meaningOf(edge, binding.imported, analysis) === 'type') return true;
  if (!uses || uses.isPartial || edge.fact.kind === 're-export') return false;
  const options = emitOptionsOf(edge.from, analysis);
  return !isUsedAsValue(binding, uses, options) && !isInMetadata(binding, uses, options);
}

function erasureOf(edge: Edge, analysis: Analysis): Erasure {
  const { fact, from } = edge;
  const module = analysis.graph.get(from);
  if (!module || isDeclarationFile(from)) return 'erased';
  if (fact.typeOnly) return 'erased';
  if (!isErasable(edge) || isJavaScript(from)) return 'kept';
  if (isKeptByOptions(edge, emitOptionsOf(from, analysis))) return 'kept';

  if (isComponent(languageOf(from) ?? 'js')) {
    const runtime = analysis.runtimeFactsOf(module);
    if (!runtime) return module;
    if (runtime.uses.isUntyped) return 'kept';
  }
  let verdict: Erasure = 'erased';
  for (const binding of fact.bindings) {
    const erasure = bindingErasure(binding, edge, module, analysis);
    if (erasure === 'kept') return 'kept';
    if (verdict === 'erased') verdict = erasure;
  }
  return verdict;
}

function isErasable({ fact }: Edge): boolean {
  if (fact.kind === 're-export') return !fact.star;
  return fact.kind === 'import' || fact.importEquals === true;
}

function isKeptByOptions({ fact }: Edge, options: EmitOptions): boolean {
  if (options.isVerbatim) return true;
  if (fact.kind === 're-export' || options.keepsImports === 'used') return false;
  return options.keepsImports === 'all' || fact.bindings.some((binding) => !binding.typeOnly);
}

function bindingErasure(binding: Binding, edge: Edge, module: Module, analysis: Analysis): Erasure {
  if (binding.typeOnly) return 'erased';
  const options = emitOptionsOf(module.path, analysis);
  const isPassedOn = edge.fact.kind === 're-export' || passedOnBy(module).has(binding.local);
  const meaning =
    binding.imported === '*' && !isPassedOn
      ? meaningOfMembers(edge, analysis)
      : meaningOf(edge, binding.imported, analysis);

  if (meaning === 'type') return 'erased';
  if (meaning === 'const-enum' && options.inlinesConstEnums) {
    return isPassedOn && options.preservesConstEnums ? 'kept' : 'erased';
  }
  if (isPassedOn) return typeof meaning === 'string' ? 'kept' : meaning;

  const uses = analysis.runtimeFactsOf(module)?.uses;
  if (!uses) return module;
  const isUsed =
    isUsedAsValue(binding, uses, options) ||
    (meaning !== 'const-enum' && isInMetadata(binding, uses, options));
  return isUsed ? 'kept' : 'erased';
}

/** A namespace import is worth only as much as the members that are read from it. */
function meaningOfMembers(edge: Edge, analysis: Analysis): Meaning {
  const { members } = edge.fact;
  if (!members || members === 'all' || members.length === 0) return 'value';
  const meanings = members.map((name) => meaningOf(edge, name, analysis));
  const isInlined = (meaning: Meaning): boolean => meaning === 'type' || meaning === 'const-enum';
  return meanings.includes('const-enum') && meanings.every(isInlined) ? 'const-enum' : 'value';
}

/** The local names of imports that the file exports again as values. */
function passedOnBy(module: Module): ReadonlySet<string> {
  return getOrCreate(passedOnByModule, module, ({ facts }) => {
    const locals = facts.exports.flatMap(({ from, local, typeOnly }) => {
      const isImported = from && facts.imports[from.index]?.kind !== 're-export';
      return isImported && local !== undefined && !typeOnly ? local : [];
    });
    return locals.length > 0 ? new Set(locals) : NO_NAMES;
  });
}

function isUsedAsValue({ local }: Binding, uses: ImportUses, options: EmitOptions): boolean {
  return uses.values.includes(local) || isJsxFactory(local, uses, options);
}

function isJsxFactory(local: string, { jsx }: ImportUses, options: EmitOptions): boolean {
  if (!jsx) return false;
  if (jsx.runtime === undefined ? options.hasAutomaticJsx : jsx.runtime !== 'classic') return false;
  const factories = [jsx.factory ?? options.jsxFactory];
  if (jsx.hasFragment) factories.push(jsx.fragmentFactory ?? options.jsxFragmentFactory);
  return factories.some((factory) => factory.split('.')[0] === local);
}

function isInMetadata({ local }: Binding, uses: ImportUses, options: EmitOptions): boolean {
  if (!options.emitsMetadata) return false;
  if (uses.metadata.includes(local)) return true;
  return !options.hasStrictNulls && uses.nullableMetadata.includes(local);
}

function isJavaScript(path: string): boolean {
  const language = languageOf(path);
  return language === 'js' || language === 'jsx';
}
