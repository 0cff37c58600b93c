// Links the names that a file uses to the exports that they come from.
import { getOrCreate, groupBy } from '../base/collections';
import type { FileDetails, ImportDetail, ImportUse, NameOrigin } from '../syntax/details/details';
import type { Graph } from './graph';
import type { Edge, Module } from './module';
import { exportsNamed, moduleBehind, starEdgesOf } from './exports';
import type { Hop, Origin } from './names';

/** A graph that can read the barrels on the way to a name. */
interface OriginSource {
  readonly graph: Graph;
  loadOrigin(edge: Edge, name: string): Promise<Origin>;
}

interface UseOrigin {
  /** The using file's own import. */
  readonly edge: Edge;
  /** With every hop, through namespaces too. */
  readonly origin: Origin;
  /** The file, package or built-in where the trail ends. Undefined where the trail is broken. */
  readonly target: string | undefined;
  /** The name there, or `*` for the module itself. */
  readonly name: string;
  /** The properties that are read from that export. */
  readonly rest: readonly string[];
}

type End = Pick<UseOrigin, 'target' | 'name'>;

/** A re-export does not say which kind of import it goes through, and then any will do. */
type Use = Omit<ImportUse, 'kind'> & Partial<ImportUse>;

const edgesBySpecifier = new WeakMap<Module, Map<string, Edge[]>>();

/** Follows a use through barrels, and through namespaces for as long as its path goes on. */
export async function loadOriginOfUse(
  source: OriginSource,
  module: Module,
  { specifier, kind, path }: Use,
): Promise<UseOrigin | undefined> {
  const edges = getOrCreate(edgesBySpecifier, module, () =>
    groupBy(module.edges, ({ fact }) => fact.specifier),
  );
  const edge = edges.get(specifier)?.find(({ fact }) => kind === undefined || fact.kind === kind);
  if (!edge) return undefined;

  const via: Hop[] = [];
  let onward = edge;
  for (let rest = path; ;) {
    const name = rest[0] ?? '*';
    rest = rest.slice(1);
    const origin = await (rest.length > 0
      ? source.loadOrigin(onward, name)
      : loadOriginOfValue(source, onward, name));
    const end = endOf(source.graph, origin, onward, name);
    const last = origin.via.at(-1)?.edge ?? onward;
    for (const hop of origin.via) via.push(hop);

    const goesOn = rest.length > 0 && (end.name === '*' || isExportsObject(origin, end, rest[0]));
    if (!goesOn) return { edge, origin: { ...origin, via }, ...end, rest };
    onward = last;
  }
}

/** Like `loadOrigin`, but knows that `require` gives the value of `module.exports = value`. */
export async function loadOriginOfValue(
  source: OriginSource,
  edge: Edge,
  name: string,
): Promise<Origin> {
  const origin = await source.loadOrigin(edge, name);
  const last = origin.via.at(-1)?.edge ?? edge;
  if (origin.kind !== 'namespace' || last.fact.kind !== 'require') return origin;
  if (!exportsOneValue(origin.module)) return origin;
  const value = await source.loadOrigin(last, 'default');
  return value.kind === 'declared' ? { ...value, via: [...origin.via, ...value.via] } : origin;
}

/** After `module.exports = value`, unless the value is an object that merely lists the exports. */
export function exportsOneValue(module: Module): boolean {
  const { format, exports } = module.facts;
  const [whole] = exportsNamed(module, 'default');
  // `exports.default` spells the name, and is one export among others.
  if (format !== 'commonjs' || !whole || whole.end - whole.start === 'default'.length) return false;
  return whole.kind !== 'expression' || exports.length === 1;
}

/** The default export of a built-in or a CommonJS module holds its named exports. */
function isExportsObject(origin: Origin, end: End, member: string | undefined): boolean {
  if (end.name !== 'default') return false;
  if (origin.kind !== 'declared') return end.target?.startsWith('node:') ?? false;
  const { module } = origin;
  return module.facts.format === 'commonjs' && exportsNamed(module, member ?? '').length > 0;
}

function endOf(graph: Graph, origin: Origin, edge: Edge, name: string): End {
  if (origin.kind === 'declared') return { target: origin.module.path, name: origin.export.name };
  if (origin.kind === 'namespace') return { target: origin.module.path, name: '*' };
  if (origin.kind === 'missing') return { target: undefined, name };

  const hop = origin.via.at(-1);
  if (!hop) return { target: edge.to, name };
  if (hop.export) return { target: hop.edge.to, name: hop.export.from?.name ?? hop.name };
  // With several `export *` that cannot be seen into, the barrel is the last sure place.
  const barrel = graph.get(hop.edge.from);
  const unseen = barrel ? starEdgesOf(barrel).filter((star) => !moduleBehind(graph, star)) : [];
  return { target: unseen.length > 1 ? hop.edge.from : hop.edge.to, name: hop.name };
}

/** The details of `module`, with the target of each import and the origin of each name. */
export async function withOrigins(
  source: OriginSource,
  module: Module,
  details: FileDetails,
): Promise<FileDetails> {
  const find = originFinder(source, module);
  const file = source.graph.idOf(module.path);

  const exports = await addOrigins(details.exports, ({ name, source: specifier, imported }) => {
    if (specifier === undefined || imported === undefined || name === '*') return undefined;
    return find({ specifier, path: imported === '*' ? [] : [imported] });
  });
  const variables = await addOrigins(details.variables, ({ import: use, local }) => {
    if (use) return find(use);
    return local === undefined ? undefined : { file, name: local };
  });
  const calls = await addOrigins(details.calls, ({ import: use }) => use && find(use, true));
  const imports = addTargets(source.graph, module, details.imports);
  return { ...details, imports, exports, variables, calls };
}

function addTargets(
  graph: Graph,
  module: Module,
  imports: readonly ImportDetail[],
): ImportDetail[] {
  const edges = new Map(module.edges.map((edge) => [edge.fact.start, edge]));
  return imports.map((detail) => {
    const edge = detail.kind === 'glob' ? undefined : edges.get(detail.start);
    return edge ? { ...detail, to: edge.to === undefined ? null : graph.idOf(edge.to) } : detail;
  });
}

type Found = NameOrigin | undefined;

function originFinder(
  source: OriginSource,
  module: Module,
): (use: Use, isCalled?: boolean) => Promise<Found> {
  const known = new Map<string, Promise<UseOrigin | undefined>>();
  return async (use, isCalled = false) => {
    // To call what `require` gives is to call `module.exports`.
    const path =
      isCalled && use.path.length === 0 && use.kind === 'require' ? ['default'] : use.path;
    const key = JSON.stringify([use.specifier, use.kind, path]);
    const found = await getOrCreate(known, key, () =>
      loadOriginOfUse(source, module, { ...use, path }),
    );
    if (found?.target === undefined) return undefined;
    return { file: source.graph.idOf(found.target), name: found.name };
  };
}

async function addOrigins<Item extends { readonly origin?: NameOrigin }>(
  items: readonly Item[],
  originOf: (item: Item) => Promise<Found> | Found,
): Promise<Item[]> {
  const linked: Item[] = [];
  for (const item of items) {
    const origin = await originOf(item);
    linked.push(origin ? { ...item, origin } : item);
  }
  return linked;
}
