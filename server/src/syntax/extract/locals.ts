// What a top-level name stands for, where an export refers to one.
import type { AnyNode } from 'acorn';
import { groupBy } from '../../base/collections';
import type { Collector, ExportTarget, Imported } from './collector';
import { declaredBy, isTypeKind, type Declared } from './declarations';
import { nameSpanOf } from './syntax-values';

export function targetOfDeclared({ id, kind }: Declared, saysType = false): ExportTarget {
  const typeOnly = saysType || isTypeKind(kind);
  return { kind, typeOnly, local: id.name, declaration: nameSpanOf(id) };
}

/** Ask only once every import is collected. Most files never ask, so the tables are made late. */
export class Locals {
  private imported?: Map<string, Imported>;
  private declared?: Map<string, Declared[]>;

  constructor(
    private readonly statements: readonly AnyNode[],
    private readonly collector: Collector,
  ) {}

  /** For `export { local }`: a target for each declaration that merges under the name. */
  targetsOf(local: string, saysType: boolean): ExportTarget[] {
    this.imported ??= this.collector.importedNames();
    this.declared ??= groupBy(this.statements.flatMap(declaredBy), ({ id }) => id.name);
    const from = this.imported.get(local);
    const declarations = this.declared.get(local) ?? [];

    // A variable that `require` or `import()` fills is both declared and imported.
    const own = from && from.fact.kind !== 'import' ? [] : declarations;
    const targets = own.map((declared) => targetOfDeclared(declared, saysType));
    if (from) targets.push({ kind: 're-export', typeOnly: saysType || from.typeOnly, local, from });
    return targets.length > 0 ? targets : [{ kind: 'expression', typeOnly: saysType, local }];
  }

  /** For `export default value` and its CommonJS kin, which copy the value when they run. */
  targetOfValue(value: AnyNode): ExportTarget {
    if (value.type !== 'Identifier') return { kind: 'expression', typeOnly: false };
    const targets = this.targetsOf(value.name, false);
    const target = targets.reduce((chosen, next) => (chosen.typeOnly ? next : chosen));
    return target.from || target.typeOnly ? target : { ...target, kind: 'expression' };
  }
}
