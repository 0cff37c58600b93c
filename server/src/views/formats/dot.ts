import type { EdgeKind, NodeKind } from '../../protocol/views';
import { captionOf, remarkOf, type Diagram, type DiagramEdge } from './diagram';

const OUTSIDE = 'shape=ellipse, style=solid, fontcolor="#57606a"';

const NODE_STYLES: Partial<Record<NodeKind, string>> = {
  folder: 'shape=folder, style=filled',
  group: 'shape=folder, style=filled',
  asset: 'shape=note, style=solid',
  package: OUTSIDE,
  builtin: OUTSIDE,
  virtual: OUTSIDE,
  unresolved: 'style="rounded,dashed", color="#cf222e", fontcolor="#cf222e"',
  worker: 'shape=hexagon',
};

const EDGE_STYLES: Partial<Record<EdgeKind, string>> = {
  type: 'style=dotted, arrowhead=empty',
  dynamic: 'style=dashed',
  're-export': 'arrowhead=veevee',
  package: 'arrowhead=odiamond',
  unresolved: 'style=dashed, arrowhead=tee, color="#cf222e"',
  job: 'style=dashed, arrowhead=box',
  member: 'arrowhead=none',
};

/** The diagram in Graphviz's language. */
export function toDot({ nodes, edges }: Diagram): string {
  const lines = [
    'rankdir=LR;',
    'node [shape=box, style="rounded,filled", color="#8c959f", fillcolor="#f6f8fa", fontname=Helvetica, fontsize=11];',
    'edge [color="#6e7781", fontname=Helvetica, fontsize=9];',
    ...nodes.map((node) =>
      statement(quote(node.id), [labelOf(captionOf(node)), NODE_STYLES[node.kind]]),
    ),
    ...edges.map(edgeStatement),
  ];
  return `digraph imports {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

function edgeStatement(edge: DiagramEdge): string {
  const remark = remarkOf(edge);
  const width = Math.min(1 + Math.log10(edge.count) * 1.5, 6).toFixed(1);
  return statement(`${quote(edge.from)} -> ${quote(edge.to)}`, [
    remark === '' ? undefined : labelOf(remark),
    EDGE_STYLES[edge.kind],
    edge.count > 1 ? `penwidth=${width}` : undefined,
    edge.isCyclic ? 'color="#bf8700"' : undefined,
  ]);
}

function statement(subject: string, attributes: readonly (string | undefined)[]): string {
  const given = attributes.filter((attribute) => attribute !== undefined);
  return given.length > 0 ? `${subject} [${given.join(', ')}];` : `${subject};`;
}

/** Graphviz reads HTML entities even in a plain label. */
function labelOf(text: string): string {
  return `label=${quote(text.replaceAll('&', '&amp;'))}`;
}

/** A control character, which would end the line or spoil an SVG, is shown as JSON spells it. */
function quote(text: string): string {
  const visible = text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  return `"${visible.replace(/["\\]/g, '\\$&')}"`;
}
