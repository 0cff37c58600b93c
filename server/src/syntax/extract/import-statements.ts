// The references that statements make: `import`, `export … from`, and `import x = require()`.
import type {
  AnyNode,
  ExportAllDeclaration,
  ExportNamedDeclaration,
  ImportAttribute,
  ImportDeclaration,
  Literal,
} from 'acorn';
import type { Binding } from '../facts';
import type { NodeOf } from '../parse/nodes';
import { createBinding, detach, type Collector, type ImportDraft } from './collector';
import { nameOf } from './syntax-values';
import { skipTrivia } from './trivia';

export function collectImportStatement(statement: AnyNode, collector: Collector): void {
  switch (statement.type) {
    case 'ImportDeclaration':
      collector.hasEsmImport = true;
      return collectImport(statement, collector);
    case 'TSImportEqualsDeclaration':
      return collectImportEquals(statement, collector);
    case 'TSModuleDeclaration':
      return collectAmbientBlock(statement, collector);
  }
}

export function applyAttribute(fact: ImportDraft, key: string, value: string | undefined): void {
  if (key === 'type' && value !== undefined) fact.attributeType = detach(value);
  if (key === 'resolution-mode' && (value === 'import' || value === 'require')) fact.mode = value;
}

function applyAttributes(fact: ImportDraft, attributes: ImportAttribute[] | undefined): void {
  if (!attributes) return;
  for (const { key, value } of attributes) applyAttribute(fact, nameOf(key), nameOf(value));
}

function collectImport(node: ImportDeclaration, collector: Collector): void {
  const { source, specifiers } = node;
  const isBare =
    specifiers.length === 0 &&
    skipTrivia(collector.text, node.start + 'import'.length) === source.start;
  const fact = collector.addImport(isBare ? 'side-effect' : 'import', nameOf(source), source, node);
  fact.typeOnly = node.importKind === 'type';
  applyAttributes(fact, node.attributes);
  if (node.phase) fact.lazy = true;
  // `import source x` binds the compiled module, which is none of its exports.
  if (isBare || node.phase === 'source') return;
  fact.bindings = bindingsOf(node);
  for (const { imported, local, localStart } of fact.bindings) {
    if (imported !== '*') continue;
    collector.moduleVariables.push({ fact, name: local, declaredAt: localStart });
  }
}

function bindingsOf({ specifiers, importKind }: ImportDeclaration): Binding[] {
  return specifiers.map((specifier) => {
    const { local } = specifier;
    if (specifier.type !== 'ImportSpecifier') {
      const imported = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      return createBinding(imported, local, local.name, local.start, importKind === 'type');
    }
    const { imported } = specifier;
    const typeOnly = importKind === 'type' || specifier.importKind === 'type';
    return createBinding(nameOf(imported), imported, local.name, local.start, typeOnly);
  });
}

function collectImportEquals(node: NodeOf<'TSImportEqualsDeclaration'>, out: Collector): void {
  const { id, moduleReference } = node;
  if (moduleReference.type !== 'TSExternalModuleReference') return;
  const source = moduleReference.expression;
  const fact = out.addImport('require', nameOf(source), source, node);
  fact.importEquals = true;
  fact.typeOnly = node.importKind === 'type';
  fact.bindings = [createBinding('*', id, id.name, id.start, fact.typeOnly)];
  if (node.isExport) fact.members = 'all';
  else out.moduleVariables.push({ fact, name: id.name, declaredAt: id.start });
}

/** The reference of `export … from`. Its bindings are named as they are exported. */
export function collectReExport(
  node: ExportNamedDeclaration | ExportAllDeclaration,
  source: Literal,
  collector: Collector,
): ImportDraft {
  const fact = collector.addImport('re-export', nameOf(source), source, node);
  const saysType = node.exportKind === 'type';
  fact.typeOnly = saysType;
  applyAttributes(fact, node.attributes);
  if (node.type === 'ExportNamedDeclaration') {
    fact.bindings = node.specifiers.map(({ local, exported, exportKind }) => {
      const typeOnly = saysType || exportKind === 'type';
      return createBinding(nameOf(local), local, nameOf(exported), exported.start, typeOnly);
    });
  } else if (node.exported) {
    const { exported } = node;
    fact.bindings = [createBinding('*', exported, nameOf(exported), exported.start, saysType)];
  }
  return fact;
}

/** `declare module 'a' { … }` may import and re-export, but its names are not the file's. */
function collectAmbientBlock(node: NodeOf<'TSModuleDeclaration'>, collector: Collector): void {
  if (node.global) collector.declaresGlobals = true;
  if (node.id.type !== 'Literal') return;
  collector.declaredModules.push(detach(nameOf(node.id)));
  if (node.body?.type !== 'TSModuleBlock') return;

  for (const inner of node.body.body as AnyNode[]) {
    if (inner.type === 'ImportDeclaration') collectImport(inner, collector);
    else if (inner.type === 'TSImportEqualsDeclaration') collectImportEquals(inner, collector);
    else if (inner.type === 'TSModuleDeclaration' && inner.global) collector.declaresGlobals = true;
    else if (inner.type === 'ExportAllDeclaration' || inner.type === 'ExportNamedDeclaration') {
      if (inner.source) collectReExport(inner, inner.source, collector).members = 'all';
    }
  }
}
