// The names that `export` statements offer.
import type { AnyNode, ExportDefaultDeclaration, ExportNamedDeclaration } from 'acorn';
import type { Span } from '../../base/positions';
import { withoutTypes } from '../parse/nodes';
import type { Collector, ExportTarget, ImportDraft } from './collector';
import { declaredBy } from './declarations';
import { collectReExport } from './import-statements';
import { targetOfDeclared, type Locals } from './locals';
import { nameOf, nameSpanOf } from './syntax-values';
import { skipTrivia } from './trivia';

interface ExportContext {
  readonly collector: Collector;
  readonly locals: Locals;
}

export function collectExportStatement(node: AnyNode, context: ExportContext): void {
  const { collector, locals } = context;
  switch (node.type) {
    case 'ExportNamedDeclaration':
      collectNamed(node, context);
      break;
    case 'ExportDefaultDeclaration':
      collectDefault(node, context);
      break;
    case 'ExportAllDeclaration': {
      const fact = collectReExport(node, node.source, collector);
      if (node.exported) passOn(fact, [node.exported], collector);
      else fact.star = true;
      break;
    }
    case 'TSImportEqualsDeclaration':
      if (!node.isExport) return;
      for (const target of locals.targetsOf(node.id.name, false)) {
        collector.addExport(node.id.name, node.id, node.start, target);
      }
      break;
    case 'TSExportAssignment': {
      const at = tokenAfterExport(node, '=', context.collector.text);
      collector.addExport('default', at, node.start, locals.targetOfValue(node.expression));
      collector.hasCommonJsExport = true;
      return;
    }
    default:
      return;
  }
  collector.hasEsmExport = true;
}

function collectNamed(node: ExportNamedDeclaration, { collector, locals }: ExportContext): void {
  if (node.declaration) {
    for (const declared of declaredBy(node.declaration)) {
      const { id } = declared;
      collector.addExport(id.name, nameSpanOf(id), node.start, targetOfDeclared(declared));
    }
  } else if (node.source) {
    const names = node.specifiers.map(({ exported }) => exported);
    passOn(collectReExport(node, node.source, collector), names, collector);
  } else {
    for (const { local, exported, exportKind } of node.specifiers) {
      const saysType = node.exportKind === 'type' || exportKind === 'type';
      for (const target of locals.targetsOf(nameOf(local), saysType)) {
        collector.addExport(nameOf(exported), exported, node.start, target);
      }
    }
  }
}

/** Exports each binding of a re-export. `names` says where each is spelled. */
function passOn(fact: ImportDraft, names: Span[], collector: Collector): void {
  fact.bindings.forEach((binding, index) => {
    const { imported, local, typeOnly } = binding;
    const from = { fact, name: imported, typeOnly };
    const target: ExportTarget = { kind: 're-export', typeOnly, from };
    collector.addExport(local, names[index] ?? binding, fact.statementStart, target);
  });
}

function collectDefault(node: ExportDefaultDeclaration, context: ExportContext): void {
  const at = tokenAfterExport(node, 'default', context.collector.text);
  const target = targetOfDefault(node.declaration, context.locals);
  context.collector.addExport('default', at, node.start, target);
}

function targetOfDefault(value: AnyNode, locals: Locals): ExportTarget {
  const [declared] = declaredBy(value);
  if (declared) return targetOfDeclared(declared);
  if (value.type === 'ClassDeclaration') return { kind: 'class', typeOnly: false };
  if (value.type === 'FunctionDeclaration' || value.type === 'TSDeclareFunction') {
    return { kind: 'function', typeOnly: false };
  }
  return locals.targetOfValue(withoutTypes(value));
}

function tokenAfterExport(statement: Span, token: string, text: string): Span {
  const start = skipTrivia(text, statement.start + 'export'.length);
  return { start, end: start + token.length };
}

/** A declaration file exports all that it declares, unless it has an export list or assignment. */
export function exportsImplicitly(statements: readonly AnyNode[]): boolean {
  const listsExports = statements.some(
    (node) =>
      node.type === 'ExportAllDeclaration' ||
      node.type === 'TSExportAssignment' ||
      (node.type === 'ExportNamedDeclaration' && !node.declaration) ||
      (node.type === 'ExportDefaultDeclaration' && !/Declar/.test(node.declaration.type)),
  );
  const isUnexported = (node: AnyNode): boolean =>
    !/^Export|^TSImportEquals/.test(node.type) && declaredBy(node).length > 0;
  return !listsExports && statements.some(isUnexported);
}
