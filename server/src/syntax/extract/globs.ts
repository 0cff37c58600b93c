// Glob patterns for the references that name many files at once.
import type { AnyNode } from 'acorn';
import { withoutTypes } from '../parse/nodes';
import { stringOf } from './syntax-values';

/** A folder of the project: relative, or under an alias that no package can be named. */
const PROJECT_FOLDER = /^(?:\.\.?|@|~~?|[#$][\w-]*)\//;
const NAMED_FOLDER = /^[@~]?\w[\w.-]*\//;
const EXTENSION_FILTER = /^(?:\^?\\\.\\\/)?(?:\.[*+])?((?:\\\.(?:[\w?]+|\((?:\?:)?[\w?|]+\)))+)\$$/;

function escapeGlob(text: string): string {
  return text.replace(/[*?[\]{}()!]/g, '\\$&');
}

/** The fixed texts of a template or a sum of strings. Something computed lies between each two. */
function fixedPartsOf(node: AnyNode): string[] {
  const operands: AnyNode[] = [];
  let left = withoutTypes(node);
  for (; left.type === 'BinaryExpression' && left.operator === '+'; left = left.left) {
    operands.push(left.right);
  }
  operands.push(left);

  const parts: string[] = [];
  let current = '';
  for (const operand of operands.reverse()) {
    const fixed = stringOf(operand);
    let pieces = fixed === undefined ? ['', ''] : [fixed];
    if (operand.type === 'TemplateLiteral') {
      pieces = operand.quasis.map(({ value }) => value.cooked ?? '');
    }
    pieces.forEach((piece, index) => {
      if (index > 0) parts.push(current);
      current = index > 0 ? piece : current + piece;
    });
  }
  return [...parts, current];
}

export function isInProject([pattern = '']: readonly string[]): boolean {
  return PROJECT_FOLDER.test(pattern);
}

/** For a computed specifier with a fixed folder, as in `./locales/${name}.json`. */
export function patternsOfComputed(node: AnyNode): string[] | undefined {
  const parts = fixedPartsOf(node);
  const head = parts[0] ?? '';
  if (!PROJECT_FOLDER.test(head) && !NAMED_FOLDER.test(head)) return undefined;
  // `'./' + name` could be anything, in any folder.
  if (/^[./]+$/.test(head) && parts.slice(1).join('') === '') return undefined;

  const query = parts.findIndex((part) => part.includes('?'));
  const path = query < 0 ? parts : [...parts.slice(0, query), parts[query]?.split('?')[0] ?? ''];
  const pattern = path
    .map(escapeGlob)
    .join('*')
    .replace(/\*{2,}/g, '*');
  return /(?:\*|\.\w+)$/.test(pattern) ? [pattern] : [pattern, `${pattern}.*`];
}

/** For `require.context`. A filter on anything but the extension is taken to pass every file. */
export function patternsOfContext(folder: string, isDeep: boolean, filter?: AnyNode): string[] {
  const files = `${escapeGlob(folder.replace(/\/$/, ''))}/${isDeep ? '**/*' : '*'}`;
  const source = filter?.type === 'Literal' ? filter.regex?.pattern : undefined;
  const ending = source && EXTENSION_FILTER.exec(source)?.[1];
  if (!ending) return [files];
  const glob = ending
    .replaceAll('\\.', '.')
    .replace(/\((?:\?:)?(.*?)\)/g, (_, choices: string) =>
      choices.includes('|') ? `{${choices.replaceAll('|', ',')}}` : choices,
    )
    .replace(/(\w)\?/g, '{$1,}');
  return [files + glob];
}

/** For the `base` option of `import.meta.glob`, which relative patterns start from. */
export function underBase(pattern: string, base: string): string {
  const folder = escapeGlob(base.replace(/\/$/, ''));
  return pattern.replace(/^(!?)(?:\.\/|(?=\.\.\/))/, (_, not: string) => `${not}${folder}/`);
}
