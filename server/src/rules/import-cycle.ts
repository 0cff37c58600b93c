import { getOrCreate } from '../base/collections';
import { count } from '../base/wording';
import { chainText, relatedSteps } from './cycles/chains';
import type { Link } from './cycles/load-edges';
import { cutsOf } from './cycles/repair/cuts';
import { bypassFix, importTypeFix } from './cycles/repair/fixes';
import { adviceOn, remedyOf } from './cycles/repair/remedies';
import { wayBack } from './cycles/short-cycle';
import { neededForTangle, tanglesOf, tangleWith, type Tangle } from './cycles/tangles';
import { edgeAt, findingAtSpecifier } from './findings';
import type { Analysis, Finding, Rule } from './rule';

/** Up to this size, each message spells out a cycle. Beyond it, only the related steps do. */
const SMALL_TANGLE = 8;

/** Beyond this size, choosing the cuts after each edit would hold up the editor. */
const LARGEST_PLANNED = 5000;

const groupsByTangle = new WeakMap<Tangle, Finding['group']>();

export const importCycle: Rule = {
  name: 'import-cycle',
  scope: 'workspace',

  *needsFullParse(analysis) {
    for (const tangle of tanglesOf(analysis)) yield* neededForTangle(tangle, analysis);
  },

  *checkModule(module, analysis) {
    const tangle = tangleWith(module.path, analysis);
    if (!tangle) return;
    const group = getOrCreate(groupsByTangle, tangle, () => groupOf(tangle, analysis));
    const links = tangle.links.get(module.path) ?? [];
    for (const [index, link] of links.entries()) {
      const { edge } = link;
      // A glob has a link to each of its files, all at one place.
      if (links[index - 1]?.edge.fact === edge.fact) continue;
      const message = `${describe(link, tangle, analysis)} ${adviceOn(edge, tangle, analysis)}`;
      yield {
        ...findingAtSpecifier(edge, message),
        related: () => relatedSteps(wayBack(link, tangle), analysis.graph),
        group,
      };
    }
  },

  fixes(problem, text, analysis) {
    const edge = edgeAt(problem, analysis);
    const tangle = tangleWith(problem.file, analysis);
    if (!edge || !tangle) return [];
    const { kind } = remedyOf(edge, tangle, analysis);
    if (kind === 'import-type') return [importTypeFix(edge, text)];
    const fix = kind === 'bypass' && bypassFix(edge, text, analysis);
    return fix ? [fix] : [];
  },
};

function describe(link: Link, tangle: Tangle, analysis: Analysis): string {
  if (link.to === link.edge.from) return 'This file imports itself.';
  const { length } = tangle.files;
  return length > SMALL_TANGLE
    ? `This import is part of a cycle: ${count(length, 'file')} load each other.`
    : `This import is part of a cycle: ${cycleText(link, tangle, analysis)}.`;
}

function cycleText(link: Link, tangle: Tangle, { graph }: Analysis): string {
  const { from } = link.edge;
  return chainText([from, ...wayBack(link, tangle).map((edge) => edge.from), from], graph);
}

function groupOf(tangle: Tangle, analysis: Analysis): Finding['group'] {
  let summary: string | undefined;
  return {
    key: analysis.graph.idOf(tangle.files[0] ?? ''),
    // Choosing the cuts is wasted on a reader that folds nothing.
    get summary(): string {
      return (summary ??= summarize(tangle, analysis));
    },
  };
}

function summarize(tangle: Tangle, analysis: Analysis): string {
  const { graph } = analysis;
  const { files, links } = tangle;
  const all = [...links.values()].flat();
  const first = links.get(files[0] ?? '')?.[0];
  const what =
    first && all.length === files.length && files.length <= SMALL_TANGLE
      ? `Import cycle: ${cycleText(first, tangle, analysis)}.`
      : `${count(files.length, 'file')} load each other in cycles, through ${count(all.length, 'import')}.`;

  if (files.length > LARGEST_PLANNED) return `${what} The cycles view suggests what to remove.`;
  const cuts = cutsOf(tangle, analysis);
  const [cheapest] = cuts;
  if (!cheapest) return what;
  const { from, fact } = cheapest.edge;
  const place = `the import of '${fact.specifier}' in ${graph.idOf(from)}`;
  const plan =
    cuts.length === 1
      ? `To break it, remove ${place}.`
      : `Removing ${count(cuts.length, 'import')} breaks them all; start with ${place}.`;
  return `${what} ${plan} ${cheapest.why}`;
}
