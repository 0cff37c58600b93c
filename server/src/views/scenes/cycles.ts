// The groups of cycles, with one of them drawn.
import { compareText, groupBy } from '../../base/collections';
import { basename, dirname } from '../../base/paths';
import type { Position } from '../../base/positions';
import { count } from '../../base/wording';
import { stronglyConnected } from '../../graph/components';
import type { Edge } from '../../graph/module';
import { shortestChains } from '../../graph/reach';
import type { Row, Slice, SliceEdge } from '../../protocol/views';
import { EdgeSet, edgeOfLink } from '../edges';
import { folderTreeOf, skipLoneFolder } from '../folders';
import type { Lens } from '../lens';
import { directLink } from '../links';
import { nestFolders } from '../nest';
import { nodeOf, withFolders } from '../nodes';
import { problemRow, sectionOf, type Findings } from '../rows';
import type { SourceCycle } from '../source';

/** A larger group is folded by folder. */
const FILES_DRAWN = 14;

/** `id` names a file of the group to draw, and `at` an import whose loop is drawn alone. */
export function cyclesScene(lens: Lens, id?: string, at?: Position): Findings {
  const cycles = shownCycles(lens);
  const path = id === undefined ? undefined : lens.graph.targetWithId(id);
  const current =
    cycles.find(({ files }) => path !== undefined && files.includes(path)) ?? cycles[0];
  if (!current) {
    const none = lens.hidden.size > 0 ? 'The filters hide every cycle.' : 'No import cycles.';
    return {
      summary: lens.source.isPartial ? 'Cycles show when the scan ends.' : none,
      sections: [],
    };
  }
  const asked = at && current.edges.find((edge) => edge.from === path && lens.covers(edge, at));
  const crashes = current.files
    .flatMap((file) => lens.problemsIn(file))
    .filter(({ rule }) => rule === 'load-order');
  const crashing = cycles.filter((cycle) => cycle.crashes).length;
  const verdict = crashing > 0 ? `${crashing} will crash` : 'no crash found';
  const slice = asked ? loopSlice(lens, current, asked) : groupSlice(lens, current);
  // Every file here has a warning for the cycle, so the badges would say nothing.
  const nodes = withFolders(slice.nodes).map((node) => ({ ...node, warnings: undefined }));

  return {
    summary: `${count(cycles.length, 'group')} of cycles, ${verdict}`,
    slice: { ...slice, nodes },
    sections: [
      ...sectionOf(lens, { title: 'Crashes on load', isProse: true }, crashes, (problem) =>
        problemRow(lens, problem),
      ),
      ...sectionOf(lens, { title: 'Groups' }, cycles, (cycle) => ({
        ...groupRow(lens, cycle),
        isCurrent: cycle === current,
      })),
      ...sectionOf(lens, { title: 'Suggested cuts', isProse: true }, current.cuts, (cut) => ({
        ...cutRow(lens, cut),
        isCurrent: cut.edge === asked,
      })),
    ],
  };
}

/** Those that crash come first, and those among tests last. */
export function shownCycles(lens: Lens): SourceCycle[] {
  const rankOf = ({ crashes, files }: SourceCycle): number =>
    crashes ? -1 : Number(files.every((file) => lens.source.isTest(lens.idOf(file))));
  return lens.source
    .cycles()
    .filter(({ files }) => files.some((file) => lens.shows(file)))
    .sort((a, b) => rankOf(a) - rankOf(b));
}

/** A group is named after the file that takes part in most of its imports. */
export function groupRow(lens: Lens, { files, edges, crashes }: SourceCycle): Row {
  const ends = edges.flatMap((edge) => [edge.from, directLink(edge).to]);
  const [heart = '', other = ''] = [...groupBy(ends, (file) => file)]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))
    .map(([file]) => file);
  return {
    icon: crashes ? 'error' : 'cycle',
    label: files.length === 2 ? `${basename(heart)} ⇄ ${basename(other)}` : basename(heart),
    hint: dirname(lens.idOf(heart)),
    note: crashes ? `${count(files.length, 'file')}, crashes` : count(files.length, 'file'),
    scene: { kind: 'cycles', id: lens.idOf(heart) },
  };
}

function cutRow(lens: Lens, { edge, why }: SourceCycle['cuts'][number]): Row {
  const place = lens.placeOf(edge.from, edge.fact.start);
  return {
    icon: 'cut',
    label: `${basename(edge.from)} → ${basename(directLink(edge).to)}`,
    hint: why,
    place,
    scene: { kind: 'cycles', id: place.id, at: place.position },
  };
}

/** The shortest loop that goes through one import, which is drawn as the way back. */
function loopSlice(lens: Lens, cycle: SourceCycle, closing: Edge): Slice {
  const inGroup = new Set(cycle.edges);
  const start = directLink(closing).to;
  const [chain = []] = shortestChains(lens.graph, [start], closing.from, (edge) =>
    inGroup.has(edge),
  );
  const loop = [...chain, closing];
  const nodes = loop.map((edge) => ({ ...nodeOf(lens, edge.from), isSubject: edge === closing }));
  const edges = edgesOf(lens, loop, [closing], (file) => lens.idOf(file));
  return { shape: 'chain', nodes, edges };
}

function groupSlice(lens: Lens, cycle: SourceCycle): Slice {
  const cuts = cycle.cuts.map(({ edge }) => edge);
  const files = cycle.files.toSorted(compareText);
  if (files.length <= FILES_DRAWN) {
    const nodes = inImportOrder(cycle, new Set(cuts)).map((file) => nodeOf(lens, file));
    const edges = edgesOf(lens, cycle.edges, cuts, (file) => lens.idOf(file));
    return { shape: 'chain', nodes, edges };
  }
  const root = skipLoneFolder(folderTreeOf(files, (file) => lens.idOf(file)));
  const { nodes, keysByTarget } = nestFolders(lens, root, {
    startsOpen: () => false,
    skipsLoneFiles: true,
  });
  const edges = edgesOf(lens, cycle.edges, cuts, (file) => keysByTarget.get(file) ?? file);
  return { shape: 'map', nodes, edges: edges.filter(({ from, to }) => from !== to) };
}

/** Importers before what they import, so that only the cuts point backwards. */
function inImportOrder({ files, edges }: SourceCycle, cuts: ReadonlySet<Edge>): string[] {
  const kept = edges.filter((edge) => !cuts.has(edge));
  return stronglyConnected(files, (file) =>
    kept.filter((edge) => edge.from === file).map((edge) => directLink(edge).to),
  )
    .flat()
    .reverse();
}

function edgesOf(
  lens: Lens,
  imports: readonly Edge[],
  cuts: readonly Edge[],
  keyOf: (file: string) => string,
): SliceEdge[] {
  const lit = new Set(cuts);
  const edges = new EdgeSet();
  for (const edge of imports) {
    const link = directLink(edge);
    const drawn = edgeOfLink(lens, link, keyOf(edge.from), keyOf(link.to));
    // Every edge here is cyclic, so that look is kept for those that are best cut.
    edges.add({ ...drawn, isCyclic: lit.has(edge), isLit: lit.has(edge) });
  }
  return edges.list();
}
