// The exports that no `export` in the file spells, which the compiler or a bundler adds.
import { getOrCreate } from '../base/collections';
import type { Module } from '../graph/module';
import { moduleBehind, starEdgesOf } from '../graph/exports';
import { declaredNamesOf } from '../resolve/packages/manifests';
import { importOf } from './findings';
import type { Analysis } from './rule';

const JSDOC_TYPE = /@(?:typedef|callback)\b(?:[^@*]|\*(?!\/))*/g;
const DECLARATION = /\b(?:interface|type|const|let|var|function|class|enum|namespace)\s+[\w$]+/g;
const WORKER_FILE = /worker\.[cm]?[jt]sx?$/i;
const WORKER_LOADER = /(?:worker|comlink).*-(?:loader|plugin)|plugin-.*(?:worker|comlink)/;

/** Whether a JSDoc `@typedef`, or a `declare module` block in another file, may add the name. */
export function mayExportUnseen(target: Module, name: string, analysis: Analysis): boolean {
  const known = analysis.derived(createMemo);
  return getOrCreate(known, target, () => unseenNamesOf(target, analysis)).has(name);
}

/** worker-loader and its kin give a constructor in place of the file, by a rule on its name. */
export function mayBeWrappedWorker({ path }: Module, { resolver }: Analysis): boolean {
  const manifest = WORKER_FILE.test(path) ? resolver.manifestOf(path) : undefined;
  return !!manifest && declaredNamesOf(manifest).some((name) => WORKER_LOADER.test(name));
}

function createMemo(): Map<Module, Set<string>> {
  return new Map();
}

function unseenNamesOf(target: Module, analysis: Analysis): Set<string> {
  const passages: string[] = [];
  const addPassages = (module: Module, pattern: RegExp): void => {
    passages.push(analysis.sourceTextOf(module)?.match(pattern)?.join(' ') ?? '');
  };
  const offering = new Set([target]);
  for (const module of offering) {
    if (/\.[cm]?jsx?$/.test(module.path)) addPassages(module, JSDOC_TYPE);
    for (const augmenter of analysis.derived(augmentersByTarget).get(module.path) ?? []) {
      addPassages(augmenter, DECLARATION);
    }
    for (const edge of starEdgesOf(module)) {
      offering.add(moduleBehind(analysis.graph, edge) ?? module);
    }
  }
  return new Set(passages.join(' ').match(/[\w$]+/g));
}

function augmentersByTarget({ graph, resolver }: Analysis): Map<string, Module[]> {
  const augmenters = new Map<string, Module[]>();
  for (const module of graph.modules()) {
    for (const specifier of module.facts.declaredModules) {
      const resolution = resolver.resolve(module.path, importOf(specifier));
      if (resolution.kind === 'file') {
        getOrCreate(augmenters, resolution.path, () => []).push(module);
      }
    }
  }
  return augmenters;
}
