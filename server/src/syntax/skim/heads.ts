// Reads the head of a declaration, up to its name, as a node with an empty body.
import type { AnyNode, Identifier } from 'acorn';
import { matchAt, matchEnd } from '../extract/trivia';

export const NAME = String.raw`[A-Za-z_$][\w$]*(?![\w$\\\x80-\uffff])`;

const DECLARATION = new RegExp(
  String.raw`(?:declare[ \t]+)?(?:` +
    String.raw`(const\s+enum|enum|const|let|var|class|function)\s+` +
    String.raw`|(?:async[ \t]+)?(function)(?:\s*\*\s*|\s+)` +
    String.raw`|abstract[ \t]+(class)\s+` +
    String.raw`|(type|interface|namespace|module)[ \t]+` +
    String.raw`)(?!(?:extends|implements|in|instanceof|as|satisfies|enum|import|export|const)\b)(${NAME})`,
  'y',
);
const EXPORT = /export\s+(default\s+)?/y;
const ANONYMOUS = /(?:async[ \t]+)?(function)[\s*]*[(<]|(class)(?:\s*[{<]|\s+extends\s)/y;
/** A name with nothing after it but the end of the statement. */
const LONE_NAME = new RegExp(
  String.raw`(?!(?:this|null|true|false|class|function|async|await|new|typeof|void|delete)\b)` +
    String.raw`(${NAME})(?=\s*(?:;|$)|[ \t]*\r?\n\s*(?:export|const|function)\b)`,
  'y',
);
/** The start of a value that is more than a name. */
const COMPOUND = new RegExp(String.raw`[{['"\d]|new\s|(?!class\b|function\b)${NAME}[(.]`, 'y');

export function identifier(name: string, start: number): Identifier {
  return { type: 'Identifier', start, end: start + name.length, name };
}

/** The declaration or default export at `start`. It ends where the scanner is to go on. */
export function readHead(text: string, start: number): AnyNode | undefined {
  const exported = text[start] === 'e' ? matchAt(EXPORT, text, start) : null;
  if (!exported) return readDeclaration(text, start);
  const at = EXPORT.lastIndex;
  const isDefault = exported[1] !== undefined;
  const declaration = readDeclaration(text, at) ?? (isDefault && readDefaultValue(text, at));
  if (!declaration) return undefined;
  const type = isDefault ? 'ExportDefaultDeclaration' : 'ExportNamedDeclaration';
  return { type, start, end: declaration.end, declaration, specifiers: [] } as AnyNode;
}

function readDefaultValue(text: string, start: number): AnyNode | undefined {
  const anonymous = matchAt(ANONYMOUS, text, start);
  if (anonymous) {
    const keyword = anonymous[1] ?? anonymous[2] ?? '';
    const end = text.indexOf(keyword, start) + keyword.length;
    return { ...createDeclaration(keyword, identifier('', end), start), id: null } as AnyNode;
  }
  const name = matchAt(LONE_NAME, text, start)?.[1];
  if (name !== undefined) return identifier(name, start);
  if (matchEnd(COMPOUND, text, start) < 0) return undefined;
  return { type: 'ObjectExpression', start, end: start, properties: [] };
}

function readDeclaration(text: string, start: number): AnyNode | undefined {
  const match = matchAt(DECLARATION, text, start);
  if (!match) return undefined;
  const keyword = match[1] ?? match[2] ?? match[3] ?? match[4] ?? '';
  const name = match[5] ?? '';
  return createDeclaration(keyword, identifier(name, DECLARATION.lastIndex - name.length), start);
}

function createDeclaration(keyword: string, id: Identifier, start: number): AnyNode {
  const { end } = id;
  switch (keyword) {
    case 'const':
    case 'let':
    case 'var': {
      const declarator = { type: 'VariableDeclarator', start: id.start, end, id } as const;
      return { type: 'VariableDeclaration', start, end, kind: keyword, declarations: [declarator] };
    }
    case 'function':
      return {
        type: 'FunctionDeclaration',
        start,
        end,
        id,
        params: [],
        body: { type: 'BlockStatement', start: end, end, body: [] },
        generator: false,
        expression: false,
        async: false,
      };
    case 'class': {
      const body = { type: 'ClassBody' as const, start: end, end, body: [] };
      return { type: 'ClassDeclaration', start, end, id, body };
    }
    case 'type':
      return { type: 'TSTypeAliasDeclaration', start, end, id, typeAnnotation: emptyType(end) };
    case 'interface':
      return { type: 'TSInterfaceDeclaration', start, end, id, body: emptyType(end) };
    case 'namespace':
    case 'module':
      return { type: 'TSModuleDeclaration', start, end, id };
    default:
      return { type: 'TSEnumDeclaration', start, end, id, const: keyword !== 'enum', members: [] };
  }
}

function emptyType(at: number): AnyNode {
  return { type: 'TSAnyKeyword', start: at, end: at };
}
