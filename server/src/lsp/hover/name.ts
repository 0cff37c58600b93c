import type { Hop, Origin } from '../../graph/names';
import { languageOf } from '../../syntax/language';
import { isJavaScriptFile } from '../built-in/compiler';
import type { Subject } from '../subject';
import { lastStepOf, type Trail } from '../trail';
import { excerptOf } from './excerpt';
import { type HoverContext, linkTo, more } from './links';
import { type Block, type Inline, joined, line } from './markup';
import { nameOfTarget } from './specifier';

const MAX_HOPS = 8;

/** An imported name: its declaration and file, and the barrels that it came through. */
export async function describeName(context: HoverContext, trail: Trail): Promise<Block[]> {
  const { origin } = trail;
  const blocks =
    origin.kind === 'declared'
      ? await describeDeclaration(context, trail, origin)
      : [line(...describeEnd(context, trail))];
  if (origin.via.length > 0) blocks.push(line('Through ', ...routeOf(context, trail)));
  return blocks;
}

/** A use in the code: the variables between it and the import, then the imported name. */
export async function describeUse(
  context: HoverContext,
  { use, trail, properties }: Extract<Subject, { kind: 'use' }>,
): Promise<Block[]> {
  const blocks = await describeName(context, trail);
  if (use.chain.length === 0 && properties.length === 0) return blocks;
  const name = trail.name === '*' ? trail.edge.fact.specifier : trail.name;
  const source = [name, ...properties].join('.') + (use.isCalled ? '(…)' : '');
  const steps = [...use.chain.map((variable) => variable.name), source];
  const chain = joined(
    steps.map((code) => ({ code })),
    ' ← ',
  );
  return [line(...chain, ', imported from ', { code: trail.edge.fact.specifier }), ...blocks];
}

async function describeDeclaration(
  context: HoverContext,
  { workspace }: Trail,
  { module, export: exported }: Extract<Origin, { kind: 'declared' }>,
): Promise<Block[]> {
  const { path, facts } = module;
  const place = line(
    'Declared in ',
    linkTo(context, path, exported.declarationStart, facts.lineStarts),
  );
  const text = await workspace.textOf(path);
  // A component is its own default export, and no statement declares it.
  if (text === undefined || exported.start === exported.end) return [place];
  const source = excerptOf(text, facts.lineStarts, exported);
  return [{ source, language: highlightingOf(path) }, place];
}

function describeEnd(context: HoverContext, trail: Trail): Inline[] {
  const { origin } = trail;
  if (origin.kind === 'namespace') {
    return ['All the exports of ', linkTo(context, origin.module.path)];
  }
  const { edge, name } = lastStepOf(trail);
  const target = nameOfTarget(context, edge);
  if (origin.kind === 'missing') return [target, ' does not export ', { code: name }];
  if (edge.resolution.kind === 'unresolved') return ['From ', target, ', which does not resolve'];
  return name === '*' ? ['All the exports of ', target] : [{ code: name }, ' from ', target];
}

function routeOf(context: HoverContext, { origin, workspace }: Trail): Inline[] {
  const link = ({ edge, export: exported }: Hop): Inline => {
    const lineStarts = workspace.graph.get(edge.from)?.facts.lineStarts;
    return linkTo(context, edge.from, (exported ?? edge.fact).start, lineStarts);
  };
  const shown = origin.via.slice(0, MAX_HOPS).map(link);
  const hidden = origin.via.length - shown.length;
  return joined(hidden > 0 ? [...shown, more(hidden)] : shown, ' → ');
}

function highlightingOf(path: string): string {
  if (isJavaScriptFile(path)) return 'javascript';
  return languageOf(path) === 'tsx' ? 'tsx' : 'typescript';
}
