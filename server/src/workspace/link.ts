import { trimmed } from '../base/collections';
import type { Edge, Module } from '../graph/module';
import { type Resolution, targetOf } from '../resolve/resolution';
import type { Resolver } from '../resolve/resolver';
import type { ImportFact, ModuleFacts } from '../syntax/facts';

const GLOB_REASON = 'It matches the pattern.';

/** Resolves each of a file's references. `intoPackages` makes an installed package's file the target. */
export function link(
  from: string,
  facts: ModuleFacts,
  resolver: Resolver,
  intoPackages: boolean,
): Edge[] {
  const edges: Edge[] = [];
  for (const fact of referencesIn(facts)) {
    if (fact.kind === 'glob') {
      for (const path of resolver.expandGlob(from, fact)) {
        const resolution = { kind: 'file', path, reason: GLOB_REASON } as const;
        edges.push({ from, to: path, fact, resolution });
      }
      continue;
    }
    const found = resolver.resolve(from, fact);
    if (found.kind === 'unresolved' && found.namesFolder) continue;
    const resolution = intoPackages ? enterPackage(found, fact) : found;
    edges.push({ from, to: targetOf(resolution), fact, resolution });
  }
  return trimmed(edges);
}

/** In source order. */
function referencesIn({ imports, issues }: ModuleFacts): readonly ImportFact[] {
  if (issues.length === 0) return imports;
  return [...imports, ...issues.flatMap(({ glob }) => glob ?? [])].sort(
    (a, b) => a.start - b.start,
  );
}

function enterPackage(resolution: Resolution, fact: ImportFact): Resolution {
  if (resolution.kind !== 'package' || !resolution.installed) return resolution;
  const { entry, types } = resolution.installed;
  const path = fact.typeOnly ? (types ?? entry) : (entry ?? types);
  if (path === undefined) return resolution;
  return { kind: 'file', path, reason: resolution.reason, packageName: resolution.name };
}

/** Whether linking again changed nothing, so that the old module and its results can stay. */
export function isSameModule(a: Module, b: Module): boolean {
  if (a.facts !== b.facts || a.checked !== b.checked) return false;
  return (
    a.edges.length === b.edges.length &&
    a.edges.every((edge, index) => isSameValue(edge.resolution, b.edges[index]?.resolution))
  );
}

function isSameValue(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameValue(a[key], b[key]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
