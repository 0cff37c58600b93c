// Gathers a file's facts as the parts of the extractor find them.
import { trimmed } from '../../base/collections';
import type { Span } from '../../base/positions';
import type { Binding, ExportFact, ImportFact, ImportKind, SyntaxIssue } from '../facts';

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };
export type ImportDraft = Draft<ImportFact>;

/** A name that comes from another module. */
export interface Imported {
  readonly fact: ImportDraft;
  readonly name: string;
  readonly typeOnly: boolean;
}

/** What an export stands for. */
export interface ExportTarget {
  readonly kind: ExportFact['kind'];
  readonly typeOnly: boolean;
  readonly local?: string;
  readonly declaration?: Span;
  readonly from?: Imported;
}

/** A variable that holds a whole module, and the stretch of text that can see it. */
export interface ModuleVariable {
  readonly fact: ImportDraft;
  readonly name: string;
  readonly declaredAt: number;
  readonly scope?: Span;
}

const NO_BINDINGS: readonly Binding[] = [];
const SHORTEST_SLICE = 13;

/** A copy that does not keep the source alive: V8 makes a long substring a view of its parent. */
export function detach(text: string): string {
  return text.length < SHORTEST_SLICE ? text : ` ${text}`.slice(1);
}

export function createBinding(
  imported: string,
  { start, end }: Span,
  local: string,
  localStart: number,
  typeOnly: boolean,
): Binding {
  const ownLocal = detach(local);
  const ownImported = imported === local ? ownLocal : detach(imported);
  return { start, end, imported: ownImported, local: ownLocal, localStart, typeOnly };
}

export function createImport(
  kind: ImportKind,
  specifier: string,
  at: Span,
  statement: Span,
): ImportDraft {
  return {
    start: at.start,
    end: at.end,
    specifier: detach(specifier),
    kind,
    typeOnly: kind === 'type-query' || kind === 'jsdoc' || kind === 'reference',
    statementStart: statement.start,
    statementEnd: statement.end,
    bindings: NO_BINDINGS,
  };
}

export class Collector {
  readonly issues: SyntaxIssue[] = [];
  readonly moduleVariables: ModuleVariable[] = [];
  readonly declaredModules: string[] = [];
  declaresGlobals = false;
  hasEsmImport = false;
  hasEsmExport = false;
  hasCommonJsExport = false;

  private readonly imports: ImportDraft[] = [];
  private readonly exports: Draft<ExportFact>[] = [];
  private readonly origins = new Map<Draft<ExportFact>, Imported>();

  constructor(readonly text: string) {}

  addImport(kind: ImportKind, specifier: string, at: Span, statement: Span): ImportDraft {
    return this.add(createImport(kind, specifier, at, statement));
  }

  add(fact: ImportDraft): ImportDraft {
    this.imports.push(fact);
    return fact;
  }

  addExport(name: string, at: Span, statementStart: number, target: ExportTarget): void {
    const { kind, typeOnly, local, declaration = at, from } = target;
    const fact: Draft<ExportFact> = {
      start: at.start,
      end: at.end,
      name: detach(name),
      kind,
      typeOnly,
      declarationStart: declaration.start,
      declarationEnd: declaration.end,
      statementStart,
    };
    if (local !== undefined) fact.local = local === name ? fact.name : detach(local);
    if (from) this.origins.set(fact, from);
    this.exports.push(fact);
  }

  exportsDefault(): boolean {
    return this.exports.some(({ name }) => name === 'default');
  }

  exportsOnlyTypes(): boolean {
    const passesOnAll = this.imports.some(({ star, typeOnly }) => star && !typeOnly);
    return (
      !passesOnAll && this.exports.length > 0 && this.exports.every(({ typeOnly }) => typeOnly)
    );
  }

  /** The top-level names that the imports so far have bound. */
  importedNames(): Map<string, Imported> {
    const names = new Map<string, Imported>();
    for (const fact of this.imports) {
      if (fact.kind === 're-export') continue;
      for (const { local, imported, typeOnly } of fact.bindings) {
        names.set(local, { fact, name: imported, typeOnly });
      }
    }
    return names;
  }

  /** Puts both lists in source order, and only then points re-exports at their imports. */
  finish(): { imports: ImportFact[]; exports: ExportFact[] } {
    const imports = inSourceOrder(this.imports);
    if (this.origins.size > 0) {
      const indexes = new Map(imports.map((fact, index) => [fact, index]));
      this.origins.forEach(({ fact, name }, exported) => {
        const index = indexes.get(fact) ?? 0;
        exported.from = { index, name: name === exported.name ? exported.name : detach(name) };
      });
    }
    return { imports: trimmed(imports), exports: trimmed(inSourceOrder(this.exports)) };
  }
}

function inSourceOrder<T extends Span>(items: T[]): T[] {
  for (let index = 1; index < items.length; index++) {
    if ((items[index]?.start ?? 0) < (items[index - 1]?.start ?? 0)) {
      return items.sort((a, b) => a.start - b.start);
    }
  }
  return items;
}
