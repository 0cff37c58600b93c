// The whole workspace, by folder.
import { compareText, groupBy } from '../../base/collections';
import { count } from '../../base/wording';
import { EdgeSet, edgeOfLink } from '../edges';
import { folderTreeOf, targetsIn, type Folder } from '../folders';
import { isFileId, kindOfId, PACKAGES } from '../ids';
import { jobEdge, jobsIn, workerNode } from '../jobs';
import type { Lens } from '../lens';
import { nestFolders } from '../nest';
import type { Findings } from '../rows';

/** A folder with more than this share of the code is the project itself, as `src` often is. */
const DOMINANT_SHARE = 0.7;
/** A workspace of no more files than this opens whole. */
const SMALL_WORKSPACE = 16;

/** `id` names a file or folder to bring into view. */
export async function mapScene(lens: Lens, id?: string): Promise<Findings> {
  const { graph } = lens;
  const targets = shownTargets(lens);
  const files = targets.filter((target) => graph.get(target));
  if (files.length === 0) {
    const summary = graph.size > 0 ? 'The filters hide every file.' : 'There are no source files.';
    return { summary, sections: [] };
  }
  const jobs = (await jobsIn(lens)).filter(({ file }) => lens.shows(file));
  const root = folderTreeOf(targets, (target) => lens.idOf(target));
  const reveal = id === undefined || graph.targetWithId(id) ? id : id.replace(/\/?$/, '/');
  const { nodes, keysByTarget } = nestFolders(lens, root, {
    startsOpen: openingRule(lens, root),
    reveal,
  });

  const edges = new EdgeSet();
  let imports = 0;
  for (const file of files) {
    const from = keysByTarget.get(file);
    for (const link of lens.linksFrom(file)) {
      const to = keysByTarget.get(link.to);
      if (from === undefined || to === undefined) continue;
      imports++;
      if (from !== to) edges.add(edgeOfLink(lens, link, from, to));
    }
  }
  for (const [worker, handed] of groupBy(jobs, (job) => job.worker)) {
    const node = workerNode(worker, handed);
    nodes.push(node);
    for (const job of handed) {
      const from = keysByTarget.get(job.file);
      if (from !== undefined) edges.add(jobEdge(lens, job, from, node.key));
    }
  }
  const assets = targets.filter((target) => kindOfId(lens.idOf(target)) === 'asset').length;
  const totals = [
    count(files.length, 'file'),
    assets > 0 && count(assets, 'asset'),
    count(imports, 'import'),
  ];
  return {
    summary: totals.filter(Boolean).join(' · '),
    slice: { shape: 'map', nodes, edges: edges.list() },
    sections: [],
  };
}

/** Every file that passes the filters, and the assets and packages that those import. Sorted. */
function shownTargets(lens: Lens): string[] {
  const { graph } = lens;
  const targets = [...graph.modules()].map(({ path }) => path).filter((path) => lens.shows(path));
  for (const target of graph.targets()) {
    if (graph.get(target) || !lens.shows(target)) continue;
    if ([...graph.edgesTo(target)].some((edge) => lens.follows(edge))) targets.push(target);
  }
  return targets.sort(compareText);
}

/** Opens down to the workspace's packages, or else to the top folders of its main source folder. */
function openingRule(lens: Lens, root: Folder): (folder: Folder) => boolean {
  const packages = lens.source.packageFolders().map((folder) => `${lens.idOf(folder)}/`);
  const fileCount = root.size - (root.folders.find(({ id }) => id === PACKAGES)?.size ?? 0);
  // Tests often outnumber the code that they test.
  const codeIn = (folder: Folder): number =>
    targetsIn(folder).filter(
      (target) => lens.graph.get(target) && !lens.source.isTest(lens.idOf(target)),
    ).length;
  const dominant = codeIn(root) * DOMINANT_SHARE;
  return (folder) => {
    const { id, size, folders } = folder;
    if (!isFileId(id)) return false;
    if (fileCount <= SMALL_WORKSPACE) return true;
    if (packages.includes(id) && packages.length > 1) return false;
    if (packages.some((other) => other !== id && other.startsWith(id))) return true;
    return size > dominant && folders.length > 0 && codeIn(folder) > dominant;
  };
}
