// Reads the head of a declaration, up to its name, as a node with an empty body.
import type { AnyNode, Identifier } from 'acorn';

const NAME = String.raw`[A-Za-z_$][\w$]*(?![\w$\\\x80-\uffff])`;

const DECLARATION = new RegExp(
  String.raw`(?:declare[ \t]+)?(?:` +
    String.raw`(const\s+enum|enum|const|let|var|class|function)\s+` +
    String.raw`|(?:async[ \t]+)?(function)(?:\s*\*\s*|\s+)` +
    String.raw`|abstract[ \t]+(class)\s+` +
    String.raw`|(type|interface|namespace|module)[ \t]+` +
    String.raw`)(?!(?:extends|implements|in|instanceof|as|satisfies|enum)\b)(${NAME})`,
  'y',
);
const EXPORT = /export\s+(default\s+)?/y;

export function identifier(name: string, start: number): Identifier {
  return { type: 'Identifier', start, end: start + name.length, name };
}

/** The declaration at `start`, exported or not. Its `end` is the end of the name. */
export function readHead(text: string, start: number): AnyNode | undefined {
  EXPORT.lastIndex = start;
  const exported = EXPORT.exec(text);
  if (!exported) return readDeclaration(text, start);
  const declaration = readDeclaration(text, EXPORT.lastIndex);
  if (!declaration) return undefined;
  const type = exported[1] ? 'ExportDefaultDeclaration' : 'ExportNamedDeclaration';
  return { type, start, end: declaration.end, declaration, specifiers: [] } as AnyNode;
}

function readDeclaration(text: string, start: number): AnyNode | undefined {
  DECLARATION.lastIndex = start;
  const match = DECLARATION.exec(text);
  if (!match) return undefined;
  const end = DECLARATION.lastIndex;
  const keyword = match[1] ?? match[2] ?? match[3] ?? match[4];
  const name = match[5] ?? '';
  const id = identifier(name, end - name.length);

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
