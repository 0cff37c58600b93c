import type { EdgeKind, NodeKind } from '../../protocol/views';
import { captionOf, remarkOf, type Diagram } from './diagram';

type Brackets = readonly [open: string, close: string];

const STADIUM: Brackets = ['([', '])'];

const BRACKETS: Partial<Record<NodeKind, Brackets>> = {
  folder: ['[[', ']]'],
  group: ['[[', ']]'],
  package: STADIUM,
  builtin: STADIUM,
  virtual: STADIUM,
  worker: ['{{', '}}'],
};

const ARROWS: Partial<Record<EdgeKind, string>> = {
  type: '-.->',
  dynamic: '-.->',
  job: '-.->',
  unresolved: '-.-x',
  member: '---',
};

/** The diagram as a Mermaid flowchart. */
export function toMermaid({ nodes, edges }: Diagram): string {
  // Mermaid's own ids allow few characters and have reserved words, so names go in labels only.
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const nodeLines = nodes.map((node) => {
    const [open, close] = BRACKETS[node.kind] ?? ['[', ']'];
    return `${names.get(node.id)}${open}${quote(captionOf(node))}${close}`;
  });
  const edgeLines = edges.map((edge) => {
    const arrow = edge.isCyclic ? '==>' : (ARROWS[edge.kind] ?? '-->');
    const remark = remarkOf(edge);
    const label = remark === '' ? '' : `|${quote(remark)}|`;
    return `${names.get(edge.from)} ${arrow}${label} ${names.get(edge.to)}`;
  });
  return `flowchart LR\n${[...nodeLines, ...edgeLines].map((line) => `  ${line}\n`).join('')}`;
}

/** Mermaid reads HTML, Markdown, icons and formulas in a label, so all else goes as a number. */
function quote(text: string): string {
  const unsafe =
    /[^\p{L}\p{M}\p{N}./@()\u00d7 -]|^[ -]| $|(?<=^\d+)[.)]|(?<=www)\.|(?<=\S)@|[\ufb02]/gu;
  return `"${text.replace(unsafe, (character) => `#${character.codePointAt(0)};`)}"`;
}
