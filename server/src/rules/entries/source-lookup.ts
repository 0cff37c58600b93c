// Finds the source file behind a path as manifests, scripts and configs spell it.
import { groupBy } from '../../base/collections';
import { basename } from '../../base/paths';
import { languageOf, SOURCE_EXTENSIONS } from '../../syntax/language';
import type { Analysis } from '../rule';

/** A source file's path without its extension. An asset's extension is part of its name. */
export function stemOf(path: string): string {
  return languageOf(path) ? path.replace(/(?:\.d)?\.\w+$/, '') : path;
}

/** The checked source files by their names, without folder or extension. */
export function filesByStem({ graph }: Analysis): Map<string, string[]> {
  const paths = [...graph.modules()].filter(({ checked }) => checked).map(({ path }) => path);
  return groupBy(paths, (path) => stemOf(basename(path)));
}

/** The checked file at `path`, with another extension or none, or the index of that folder. */
export function sourceAt(path: string, { graph }: Analysis): string | undefined {
  const isChecked = (candidate: string): boolean => graph.get(candidate)?.checked === true;
  if (isChecked(path)) return path;
  const stems = languageOf(path) ? [stemOf(path)] : [path, `${path}/index`];
  return stems.flatMap((stem) => SOURCE_EXTENSIONS.map((end) => stem + end)).find(isChecked);
}

/** The source that is built into `path`, or else the file that stands there. */
export function sourceBehind(path: string, analysis: Analysis): string | undefined {
  const source = analysis.resolver.sourceOf(path);
  return source !== undefined && analysis.graph.get(source) ? source : sourceAt(path, analysis);
}

/** The files whose paths end in `tail`, whatever their extension. */
export function filesEndingIn(tail: string, analysis: Analysis): string[] {
  const ending = `/${stemOf(tail).replace(/^(?:[.~@]*\/)+/, '')}`;
  const namesakes = analysis.derived(filesByStem).get(basename(ending)) ?? [];
  return namesakes.filter((path) => stemOf(path).endsWith(ending));
}
