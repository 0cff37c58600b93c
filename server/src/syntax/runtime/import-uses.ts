// How a file uses its imports: what the compiler looks at before it drops one.
import type { AnyNode, Comment } from 'acorn';
import type { ParsedSource } from '../parse/parse-source';
import type { Scopes } from '../scope/analyze-scopes';
import type { Declaration } from '../scope/scope';
import { metadataTypesOf } from './decorators';

export interface ImportUses {
  /** The local names of imports that an expression or an export uses. */
  readonly values: readonly string[];
  /** Those that `emitDecoratorMetadata` would turn from a type into a value. */
  readonly metadata: readonly string[];
  /** Likewise, but only without `strictNullChecks`, as in `A | null`. */
  readonly nullableMetadata: readonly string[];
  /** A component whose scripts are plain JavaScript, which no compiler prunes. */
  readonly isUntyped?: true;
  /** Some of the file did not parse, so there may be more uses. */
  readonly isPartial?: true;
  /** Present where the file has JSX, which uses the factory without naming it. */
  readonly jsx?: JsxUse;
}

interface JsxUse {
  readonly hasFragment: boolean;
  /** What the file's `@jsx`, `@jsxFrag` and `@jsxRuntime` comments say. */
  readonly factory?: string;
  readonly fragmentFactory?: string;
  readonly runtime?: string;
}

export function importUsesOf(parsed: ParsedSource, scopes: Scopes): ImportUses {
  const metadata = new Set<string>();
  const nullableMetadata = new Set<string>();
  for (const { name, isNullable } of scopes.classes.flatMap(metadataTypesOf)) {
    const declaration = scopes.declarationOf(rootOf(name));
    if (declaration?.kind !== 'import') continue;
    (isNullable ? nullableMetadata : metadata).add(declaration.name);
  }
  return {
    values: usedImports(parsed, scopes).map(({ name }) => name),
    isPartial: parsed.issues.length > 0 || undefined,
    metadata: [...metadata],
    nullableMetadata: [...nullableMetadata],
    jsx: scopes.jsx && { hasFragment: scopes.jsx.hasFragment, ...pragmasIn(parsed.comments) },
  };
}

function usedImports({ program }: ParsedSource, scopes: Scopes): Declaration[] {
  // `import b = a.b` uses `a` only if `b` is used.
  const aliases = new Map<Declaration | undefined, AnyNode>();
  for (const statement of program.body as AnyNode[]) {
    if (statement.type !== 'TSImportEqualsDeclaration' || statement.isExport) continue;
    aliases.set(scopes.declarationOf(statement.id), rootOf(statement.moduleReference));
  }
  const aliased = new Set(aliases.values());

  const used = new Set<Declaration | undefined>();
  for (const { identifier, declaration, position } of scopes.references) {
    if (position !== 'type' && declaration?.isTopLevel && !aliased.has(identifier)) {
      used.add(declaration);
    }
  }
  for (const declaration of used) {
    const target = aliases.get(declaration);
    if (target) used.add(scopes.declarationOf(target));
  }
  return [...used].flatMap((declaration) => (declaration?.kind === 'import' ? declaration : []));
}

function rootOf(name: AnyNode): AnyNode {
  return name.type === 'TSQualifiedName' ? rootOf(name.left) : name;
}

function pragmasIn(comments: readonly Comment[]): Omit<JsxUse, 'hasFragment'> {
  const blocks = comments.filter(({ type, value }) => type === 'Block' && value.includes('@jsx'));
  const text = blocks.map(({ value }) => value).join('\n');
  const pragma = (name: string): string | undefined =>
    new RegExp(`@${name}\\s+(\\S+)`, 'i').exec(text)?.[1];
  return {
    factory: pragma('jsx'),
    fragmentFactory: pragma('jsxFrag'),
    runtime: pragma('jsxRuntime') ?? (pragma('jsxImportSource') && 'automatic'),
  };
}
