// Puts early reads into words.
import { groupBy } from '../../base/collections';
import type { Graph } from '../../graph/graph';
import type { Edge } from '../../graph/module';
import { exportsNamed } from '../../graph/exports';
import type { Analysis, Finding, Related } from '../rule';
import { chainText, relatedSteps } from './chains';
import { compilesToCommonJs } from './emit-options';
import type { Action, EarlyRead } from './loading/play';
import { searchLoadOrder, type Sighting } from './loading/search';
import { edgesTo, filesLoadingAt } from './loading/trail';
import type { Tangle } from './tangles';

/** A read that comes too early. The span is that of the read. */
export interface Crash extends Finding {
  /** The name as the read spells it. */
  readonly name: string;
  /** The entry point whose loading gets there. */
  readonly entry: string;
  /** The import of a barrel, where importing the declaring file would load that in time. */
  readonly detour: Edge | undefined;
  readonly tangle: Tangle;
}

/** One for each place, however many entry points lead there. */
export function crashesOf(analysis: Analysis): readonly Crash[] {
  return analysis.derived(findCrashes);
}

function findCrashes(analysis: Analysis): Crash[] {
  const byPlace = groupBy(searchLoadOrder(analysis).sightings, ({ read: { action } }) =>
    [action.module.path, action.step.start].join(':'),
  );
  // A read that gives `undefined` may be followed by the call that then throws.
  return [...byPlace.values()].flatMap((sightings) => {
    const sighting = sightings.find(({ read }) => read.outcome !== 'undefined') ?? sightings[0];
    return sighting ? describe(sighting, analysis) : [];
  });
}

function describe({ read, start, door, tangle }: Sighting, analysis: Analysis): Crash {
  const { graph } = analysis;
  const { action, holder, frame } = read;
  const { step } = action;
  const name = step.path.slice(0, holder.depth).join('.');
  const edges = [...edgesTo(door), ...edgesTo(frame)];
  const chain = chainText([...edges.map(({ from }) => from), frame.path], graph);
  const detour = detourOf(read);
  const message = [
    `${whatHappens(name, read, graph)} when loading starts at ${graph.idOf(start)} (${chain}).`,
    consequenceOf(read, analysis),
    adviceFor(name, read, graph),
  ].join(' ');

  return {
    file: action.module.path,
    start: step.start,
    end: step.ends[holder.depth - 1] ?? step.start,
    message,
    subject: name,
    name,
    entry: start,
    detour,
    tangle,
    related: () => [
      ...relatedSteps(edges, graph),
      ...relatedCalls(action),
      ...relatedDeclaration(name, read),
    ],
  };
}

function whatHappens(name: string, { action, holder, frame }: EarlyRead, graph: Graph): string {
  const { kind } = action.step;
  const isMetadata = kind === 'metadata' || kind === 'injection';
  const verb = isMetadata ? 'is read for decorator metadata' : 'is read';
  const owner = graph.idOf(holder.module.path);
  const moment = holder.module.path === frame.path ? `${owner} has set it` : `${owner} has run`;
  return `'${name}' ${verb} before ${moment}`;
}

function consequenceOf({ action, outcome, edge }: EarlyRead, analysis: Analysis): string {
  if (outcome === 'ReferenceError') return 'This throws a ReferenceError.';
  const isCommonJs = compilesToCommonJs(action.module.path, analysis);
  if (isCommonJs && !edge) return 'It has no value yet.';
  const state = isCommonJs
    ? 'This code is compiled to CommonJS, so the value is undefined here'
    : 'The value is undefined here';
  return outcome === 'TypeError' ? `${state}, which throws a TypeError.` : `${state}.`;
}

function detourOf({ edge, holder, frame }: EarlyRead): Edge | undefined {
  const { path } = holder.module;
  const isNamed = holder.depth === 1 && edge?.to !== path;
  return isNamed && !filesLoadingAt(frame).has(path) ? edge : undefined;
}

function adviceFor(name: string, read: EarlyRead, graph: Graph): string {
  const { action, holder } = read;
  if (detourOf(read)) {
    return `Import it straight from ${graph.idOf(holder.module.path)}, or break the cycle.`;
  }
  return action.caller
    ? 'Make the call later, or break the cycle.'
    : `Move '${name}' to a file outside the cycle, or read it later, inside a function.`;
}

/** The calls that lead from the top level to the read: the first, and the last few. */
function relatedCalls(action: Action): Related[] {
  const calls: Related[] = [];
  for (let call = action.caller; call; call = call.caller) {
    if (calls.length >= 9 && call.caller) continue;
    const { path, start, ends } = call.step;
    const message = `'${path.join('.')}' is called here`;
    calls.push({ file: call.module.path, start, end: ends.at(-1) ?? start, message });
  }
  return calls.reverse();
}

function relatedDeclaration(name: string, { holder: { module, late } }: EarlyRead): Related[] {
  const exported =
    module.facts.exports.find(({ local }) => local === late.name) ??
    exportsNamed(module, late.name)[0];
  if (!exported) return [];
  const { declarationStart: start, declarationEnd: end } = exported;
  return [{ file: module.path, start, end, message: `'${name}' gets its value here` }];
}
