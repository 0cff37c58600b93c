import { getOrCreate } from '../base/collections';
import { basename, dirname } from '../base/paths';
import type { Edge, Module } from '../graph/module';
import { isRelative, packageNameOf } from '../resolve/specifier';
import type { ImportFact } from '../syntax/facts';
import { languageOf } from '../syntax/language';
import { asSentence, changeSpecifierFix, edgeAt, findingAtSpecifier } from './findings';
import { nearestSpecifier } from './fixes/nearest-specifier';
import { isTestFile } from './entries/roles';
import {
  isData,
  isExpectedToFail,
  isUnchecked,
  isUncheckedComment,
  isVirtuallyMocked,
} from './expected-failure';
import type { Analysis, Rule } from './rule';

export const unresolvedImport: Rule = {
  name: 'unresolved-import',
  scope: 'file',

  *checkModule(module, analysis) {
    for (const edge of module.edges) {
      const { resolution, fact } = edge;
      if (resolution.kind !== 'unresolved' || resolution.excused) continue;
      if (!needsTarget(edge, module, analysis)) continue;
      if (resolution.meant !== undefined && isUnchecked(module, analysis)) continue;
      if (isData(module, analysis)) return;
      const guess = guessFor(edge, analysis);
      const remedy =
        packageNameOf(fact.specifier) === fact.specifier
          ? 'Install it, or correct the name.'
          : 'Correct the specifier.';
      const advice = guess ? `Did you mean '${guess}'?` : remedy;
      yield findingAtSpecifier(
        edge,
        `Cannot resolve '${fact.specifier}'. ${asSentence(resolution.reason)} ${advice}`,
      );
    }
  },

  fixes(problem, text, analysis) {
    const edge = edgeAt(problem, analysis);
    const guess = edge && nearestSpecifier(edge, analysis);
    return edge && guess ? [changeSpecifierFix(edge, guess, text)] : [];
  },
};

/** Remembered, as a file that is gone leaves the same question in all its importers. */
function guessFor(edge: Edge, analysis: Analysis): string | undefined {
  const key = `${dirname(edge.from)}\0${edge.fact.specifier}`;
  return getOrCreate(analysis.derived(createGuessMemo), key, () =>
    nearestSpecifier(edge, analysis),
  );
}

function createGuessMemo(): Map<string, string | undefined> {
  return new Map();
}

/** A `require` that stands by in case another path to the same file fails, which does not fail. */
function isSecondTry({ kind, specifier }: ImportFact, { edges }: Module): boolean {
  const isFirstTry = ({ to, fact }: Edge): boolean =>
    fact.optional === true && to !== undefined && basename(fact.specifier) === basename(specifier);
  return kind === 'require' && edges.some(isFirstTry);
}

/** Some references are right although nothing answers them. */
function needsTarget(edge: Edge, module: Module, analysis: Analysis): boolean {
  const { fact } = edge;
  if (fact.kind === 'glob') return false;
  // The compiler wants the file of an `import()` even where a failure to load it is caught.
  const isCompiled =
    fact.kind === 'dynamic' && isRelative(fact.specifier) && /\.[cm]?tsx?$/.test(module.path);
  if ((fact.optional && !isCompiled) || isSecondTry(fact, module)) return false;
  // A URL may name a folder, a file that is about to be written, or one that a test makes up.
  if (fact.kind === 'url') {
    return (
      languageOf(fact.specifier) !== undefined && !isTestFile(analysis.graph.idOf(module.path))
    );
  }
  if (!isRelative(fact.specifier)) {
    // A mock can stand in for a whole package.
    if (fact.kind === 'mention' && !fact.mode) return false;
    if (isUncheckedComment(edge, analysis)) return false;
  }
  return (
    !isExpectedToFail(module, fact, analysis) &&
    !isVirtuallyMocked(module, fact.specifier, analysis)
  );
}
