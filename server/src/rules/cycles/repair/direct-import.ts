// Where an imported name could be taken from instead of a barrel.
import type { Edge } from '../../../graph/module';
import { originOfImport } from '../../../graph/names';
import { objectOf } from '../../../resolve/json';
import type { Resolver } from '../../../resolve/resolver';
import type { Binding } from '../../../syntax/facts';
import type { Analysis } from '../../rule';

interface DirectImport {
  readonly file: string;
  /** The name that `file` exports, or `*`. */
  readonly name: string;
}

/** The file nearest to the declaration that the importer may name. Undefined if that is the barrel. */
export function directImportOf(
  edge: Edge,
  binding: Binding,
  { graph, resolver }: Analysis,
): DirectImport | undefined {
  if (edge.fact.kind !== 'import' && edge.fact.kind !== 're-export') return undefined;
  const { via } = originOfImport(graph, edge, binding.imported);

  let direct: DirectImport | undefined;
  for (const hop of via) {
    const file = hop.edge.to;
    if (file === undefined || !graph.get(file)) break;
    if (!mayImport(edge, file, resolver)) continue;
    direct = { file, name: hop.export?.from?.name ?? hop.name };
  }
  return direct?.file === edge.from ? undefined : direct;
}

function mayImport(edge: Edge, file: string, resolver: Resolver): boolean {
  const manifest = resolver.manifestOf(file);
  if (manifest === resolver.manifestOf(edge.from)) return true;
  // This entry opens the published files by their full names, and the sources are not among them.
  const isOpenByName = objectOf(manifest?.json.exports)['./*'] === './*';
  return !isOpenByName && resolver.specifierFor(edge.from, file, edge) !== undefined;
}
