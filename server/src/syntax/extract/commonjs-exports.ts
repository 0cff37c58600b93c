// The names that CommonJS code gives to `exports`, in the forms that people and compilers write.
import type { AnyNode, AssignmentExpression, CallExpression, ObjectExpression } from 'acorn';
import type { Span } from '../../base/positions';
import { withoutTypes } from '../parse/nodes';
import type { Collector, ExportTarget, ImportDraft } from './collector';
import type { Locals } from './locals';
import type { ModuleGlobals } from './module-globals';
import type { Place } from './places';
import { dottedNameOf, keyOf, propertyOf, stringOf } from './syntax-values';

/** The helpers that TypeScript, esbuild and SWC emit for `export *`. */
const STAR_HELPER = /^(?:__exportStar|__export|__reExport|_export_star|_exportStar)$/;
const EXPRESSION: ExportTarget = { kind: 'expression', typeOnly: false };

interface Site {
  readonly statementStart: number;
  readonly isTopLevel: boolean;
}

export class CommonJsExports {
  constructor(
    private readonly globals: ModuleGlobals,
    private readonly requires: ReadonlyMap<AnyNode, ImportDraft>,
    private readonly locals: Locals,
    private readonly collector: Collector,
  ) {}

  visit(place: Place): void {
    const { node } = place;
    if (node.type === 'AssignmentExpression') this.visitAssignment(node, place);
    else if (node.type === 'CallExpression') this.visitCall(node, place);
  }

  private visitAssignment(node: AssignmentExpression, place: Place): void {
    const left = withoutTypes(node.left);
    if (left.type !== 'MemberExpression') return;
    if (this.globals.isModuleExports(left, place)) {
      this.addWhole(left, assignedValueOf(node), this.siteOf(place));
    } else if (this.globals.isExportsObject(left.object, place)) {
      const site = this.siteOf(place);
      const value = assignedValueOf(node);
      // TypeScript starts a file with `exports.a = exports.b = void 0`.
      if (value.type === 'UnaryExpression' && value.operator === 'void') return;
      this.add(keyOf(left), left.property, value, site);
    }
  }

  private visitCall(node: CallExpression, place: Place): void {
    const { callee } = node;
    const called = callee.type === 'SequenceExpression' ? callee.expressions.at(-1) : callee;
    const name = (called && dottedNameOf(called)) ?? '';
    const [target, ...rest] = node.arguments;

    if (STAR_HELPER.test(name.slice(name.lastIndexOf('.') + 1))) {
      for (const argument of node.arguments) this.passOnAll(argument);
    } else if (!name.startsWith('Object.') || !this.globals.isExportsObject(target, place)) {
      return;
    } else if (name === 'Object.defineProperty' && rest[0]) {
      this.add(stringOf(rest[0]), rest[0], propertyOf(rest[1], 'value'), this.siteOf(place));
    } else if (name === 'Object.assign' || name === 'Object.defineProperties') {
      const site = this.siteOf(place);
      for (const source of rest) {
        if (source.type === 'ObjectExpression') this.addProperties(source, site);
        else this.passOnAll(source);
      }
    }
  }

  /** `module.exports = value` */
  private addWhole(at: Span, value: AnyNode, site: Site): void {
    this.collector.addExport('default', at, site.statementStart, this.targetOf(value, site));
    this.passOnAll(value);
    const isFrozen =
      value.type === 'CallExpression' && dottedNameOf(value.callee) === 'Object.freeze';
    const object = isFrozen ? value.arguments[0] : value;
    if (object?.type === 'ObjectExpression') this.addProperties(object, site);
  }

  private addProperties(object: ObjectExpression, site: Site): void {
    for (const property of object.properties) {
      if (property.type === 'SpreadElement') this.passOnAll(property.argument);
      else this.add(keyOf(property), property.key, withoutTypes(property.value), site);
    }
  }

  private add(name: string | undefined, at: Span, value: AnyNode | undefined, site: Site): void {
    if (name === undefined || name === '__esModule') return;
    const target = value ? this.targetOf(value, site) : EXPRESSION;
    this.collector.addExport(name, at, site.statementStart, target);
  }

  private passOnAll(value: AnyNode): void {
    const fact = this.requires.get(withoutTypes(value));
    if (!fact) return;
    fact.star = true;
    delete fact.members;
    this.collector.hasCommonJsExport = true;
  }

  private targetOf(value: AnyNode, site: Site): ExportTarget {
    const isMember = value.type === 'MemberExpression';
    const fact = this.requires.get(isMember ? value.object : value);
    const name = isMember ? keyOf(value) : '*';
    if (fact && name !== undefined) {
      return { kind: 're-export', typeOnly: false, from: { fact, name, typeOnly: false } };
    }
    // Inside a function, the name may be a variable of that function.
    return site.isTopLevel ? this.locals.targetOfValue(value) : EXPRESSION;
  }

  /** Also notes that the file writes to `exports`, even where the name is computed. */
  private siteOf(place: Place): Site {
    this.collector.hasCommonJsExport = true;
    let statement = place;
    while (statement.parent && !/(?:Statement|Declaration)$/.test(statement.node.type)) {
      statement = statement.parent;
    }
    return { statementStart: statement.node.start, isTopLevel: !statement.parent };
  }
}

/** The last value of `a = b = value`. */
function assignedValueOf(node: AssignmentExpression): AnyNode {
  let value: AnyNode = node;
  while (value.type === 'AssignmentExpression') value = withoutTypes(value.right);
  return value;
}
