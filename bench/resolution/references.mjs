// Finds a file's references with the TypeScript compiler's own parser.
import ts from 'typescript';

function specifierIn(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isJSDocImportTag(node)) {
    return node.moduleSpecifier;
  }
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (!ts.isCallExpression(node)) return undefined;
  const isImport = node.expression.kind === ts.SyntaxKind.ImportKeyword;
  const isRequire = node.expression.getText() === 'require' && node.arguments.length === 1;
  return isImport || isRequire ? node.arguments[0] : undefined;
}

/** Both, for `require(a ? 'b' : 'c')`. */
function literalsIn(node) {
  if (!node) return [];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(literalsIn);
  if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) {
    return literalsIn(node.expression);
  }
  return ts.isStringLiteralLike(node) ? [node] : [];
}

/** `{ specifier, line, literal }` for a module, and `{ specifier, line, directive }` for a `///`. */
export function referencesIn(source) {
  const lineOf = (offset) => source.getLineAndCharacterOfPosition(offset).line + 1;
  const readsJsDoc = /\.[cm]?jsx?$/.test(source.fileName);
  const literals = new Set();
  const pending = [source];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const literal of literalsIn(specifierIn(node))) literals.add(literal);
    ts.forEachChild(node, (child) => void pending.push(child));
    if (readsJsDoc) pending.push(...(node.jsDoc ?? []));
  }
  const directives = (list, directive) =>
    list.map(({ fileName, pos }) => ({ specifier: fileName, line: lineOf(pos), directive }));
  return [
    ...[...literals].map((literal) => ({
      specifier: literal.text,
      line: lineOf(literal.getStart()),
      literal,
    })),
    ...directives(source.referencedFiles, 'path'),
    ...directives(source.typeReferenceDirectives, 'types'),
  ];
}
