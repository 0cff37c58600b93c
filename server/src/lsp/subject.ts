// What the cursor is on.
import { getOrCreate } from '../base/collections';
import { type Span, touches } from '../base/positions';
import type { Module } from '../graph/module';
import { edgeOf } from '../graph/exports';
import { loadOriginOfUse, loadOriginOfValue } from '../graph/origins';
import { findImportUses, type UseAt } from '../syntax/details/import-uses';
import type { Binding, ExportFact, ImportFact, ModuleFacts } from '../syntax/facts';
import { languageOf } from '../syntax/language';
import type { SourceFile } from './source-file';
import { intoPackages, type Trail } from './trail';

export type Subject =
  | { readonly kind: 'specifier'; readonly span: Span; readonly fact: ImportFact }
  | { readonly kind: 'export'; readonly span: Span; readonly exported: ExportFact }
  /** A name in an import or re-export. `exported` is what the file passes it on as. */
  | {
      readonly kind: 'binding';
      readonly span: Span;
      readonly trail: Trail;
      readonly exported?: ExportFact;
    }
  /** An imported name in the code, or a variable whose value comes from one. */
  | {
      readonly kind: 'use';
      readonly span: Span;
      readonly trail: Trail;
      readonly use: UseAt;
      /** The properties read from the export. */
      readonly properties: readonly string[];
    };

/** A full parse of a bundle would hold up every other request for seconds. */
const MAX_PARSED_LENGTH = 2_000_000;

type UseFinder = ReturnType<typeof findImportUses>;

/** Only the file last asked about, since a finder holds on to its syntax tree. */
let lastFinder = new WeakMap<ModuleFacts, UseFinder>();

/** What the import and export statements have at `offset`. It needs no full parse. */
export async function declaredSubjectAt(
  file: SourceFile,
  offset: number,
): Promise<Subject | undefined> {
  const { imports, exports } = file.module.facts;
  const fact = imports.find(({ start, end }) => start <= offset && offset < end);
  if (fact) return { kind: 'specifier', span: fact, fact };

  const exported = exports.find((each) =>
    spansOfExport(each).some((span) => touches(span, offset)),
  );
  for (const fact of imports) {
    for (const binding of fact.bindings) {
      const span = spansOfBinding(binding).find((each) => touches(each, offset));
      if (span) return bindingSubject(file, fact, binding.imported, span, exported);
    }
  }

  const span = exported && spansOfExport(exported).find((each) => touches(each, offset));
  if (!exported || !span) return undefined;
  const source = exported.from && imports[exported.from.index];
  if (source) return bindingSubject(file, source, exported.from.name, span, exported);
  return { kind: 'export', span, exported };
}

export async function useAt(file: SourceFile, offset: number): Promise<Subject | undefined> {
  const { root, module } = file;
  const use = (await useFinderOf(file))?.(offset);
  const found = use && (await loadOriginOfUse(root.workspace, module, use.use));
  if (!use || !found) return undefined;
  const { edge, name, origin, rest: properties } = found;
  const trail = await intoPackages(root, { edge, name, origin, workspace: root.workspace });
  return { kind: 'use', span: use.span, trail, use, properties };
}

export async function subjectAt(file: SourceFile, offset: number): Promise<Subject | undefined> {
  return (await declaredSubjectAt(file, offset)) ?? useAt(file, offset);
}

/** A variable or a property is declared somewhere else than the export that it comes from. */
export function isDerived(subject: Subject): boolean {
  return subject.kind === 'use' && (subject.use.chain.length > 0 || subject.properties.length > 0);
}

export async function useFinderOf({ root, module }: SourceFile): Promise<UseFinder | undefined> {
  const language = languageOf(module.path);
  if (!language || !bindsAnything(module)) return undefined;
  const text = await root.workspace.textOf(module.path);
  if (text === undefined || text.length > MAX_PARSED_LENGTH) return undefined;
  if (!lastFinder.has(module.facts)) lastFinder = new WeakMap();
  return getOrCreate(lastFinder, module.facts, () => findImportUses(text, language));
}

function bindsAnything({ facts }: Module): boolean {
  return facts.imports.some(({ kind }) => kind !== 're-export' && kind !== 'side-effect');
}

async function bindingSubject(
  { root, module }: SourceFile,
  fact: ImportFact,
  name: string,
  span: Span,
  exported: ExportFact | undefined,
): Promise<Subject | undefined> {
  const edge = edgeOf(module, fact);
  if (!edge) return undefined;
  const { workspace } = root;
  const origin = await loadOriginOfValue(workspace, edge, name);
  const trail = await intoPackages(root, { edge, name, origin, workspace });
  return { kind: 'binding', span, trail, exported };
}

function spansOfBinding(binding: Binding): Span[] {
  return [binding, { start: binding.localStart, end: binding.localStart + binding.local.length }];
}

function spansOfExport(exported: ExportFact): Span[] {
  const { declarationStart: start, declarationEnd: end, local } = exported;
  // A declaration without a name spans its whole body.
  return local !== undefined && end - start === local.length
    ? [exported, { start, end }]
    : [exported];
}
