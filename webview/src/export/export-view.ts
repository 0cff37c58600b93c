import type { Slice } from '../../../server/src/protocol/views';
import type { ExportFormat } from '../../../server/src/protocol/webview';
import { diagramOfSlice } from '../../../server/src/views/formats/diagram';
import { toDot } from '../../../server/src/views/formats/dot';
import { toMermaid } from '../../../server/src/views/formats/mermaid';
import type { Layout } from '../layout/layout';
import { toPng, toSvg } from './picture';

export const EXPORT_FORMATS: Readonly<Record<ExportFormat, string>> = {
  png: 'PNG',
  svg: 'SVG',
  mermaid: 'Mermaid',
  dot: 'DOT',
  json: 'JSON',
};

export async function exportView(
  format: ExportFormat,
  slice: Slice,
  layout: Layout,
): Promise<string> {
  switch (format) {
    case 'png':
      return await toPng(layout);
    case 'svg':
      return toSvg(layout);
    case 'mermaid':
      return toMermaid(diagramOfSlice(slice));
    case 'dot':
      return toDot(diagramOfSlice(slice));
    case 'json':
      return `${JSON.stringify({ version: 1, ...diagramOfSlice(slice) }, undefined, 2)}\n`;
  }
}
