import { isAbsolute } from '../../base/paths';
import { count } from '../../base/wording';
import type { Edge } from '../../graph/module';
import type { ImportFact } from '../../syntax/facts';
import { describeContents } from './contents';
import { type HoverContext, linkTo, more } from './links';
import { type Block, type Inline, line } from './markup';
import { describePackage } from './package';

const MAX_LISTED = 12;

/** Where a specifier leads and why. */
export async function describeSpecifier(context: HoverContext, fact: ImportFact): Promise<Block[]> {
  const edges = context.module.edges.filter((edge) => edge.fact === fact);
  const [edge] = edges;
  if (fact.kind === 'glob' || !edge) return describeGlob(context, edges);

  const { resolution } = edge;
  const target = nameOfTarget(context, edge);
  const reason = line(resolution.reason);
  switch (resolution.kind) {
    case 'file':
      return [line(target), reason, ...(await describeContents(context, edge))];
    case 'package':
      return [...describePackage(context, resolution), ...(await describeContents(context, edge))];
    case 'builtin':
    case 'virtual':
      return [line(target), reason];
    case 'unresolved':
      return [
        line({ strong: 'Not resolved.' }, ' ', resolution.reason),
        ...describeTried(context, fact),
      ];
  }
}

export function nameOfTarget(context: HoverContext, { fact, resolution }: Edge): Inline {
  if (resolution.kind === 'file') return linkTo(context, resolution.path);
  return { code: resolution.kind === 'builtin' ? `node:${resolution.name}` : fact.specifier };
}

function describeTried({ root, module }: HoverContext, fact: ImportFact): Block[] {
  const tried = root.workspace.analysis.resolver.explain(module.path, fact);
  if (tried.length === 0) return [];
  const show = (attempt: string): Inline =>
    isAbsolute(attempt) ? { code: root.graph.idOf(attempt) } : attempt;
  return [line('Tried:'), listOf(tried, show)];
}

function describeGlob(context: HoverContext, edges: readonly Edge[]): Block[] {
  const files = edges.filter(({ resolution }) => resolution.kind === 'file');
  const summary = line('The pattern matches ', { strong: count(files.length, 'file') }, '.');
  if (files.length === 0) return [summary];
  return [summary, listOf(files, (edge) => nameOfTarget(context, edge))];
}

function listOf<T>(items: readonly T[], show: (item: T) => Inline): Block {
  const list = items.slice(0, MAX_LISTED).map((item) => [show(item)]);
  if (items.length > MAX_LISTED) list.push([`and ${more(items.length - MAX_LISTED)}`]);
  return { list };
}
