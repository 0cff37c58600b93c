import type { Edge } from '../graph/module';
import { neededForErasure } from './cycles/erasure';
import { placeInManifest } from './dependencies/package-behind';
import { findShippedUses, wayBack } from './dependencies/shipped-uses';
import { edgeAt, findingAtSpecifier } from './findings';
import { declareDependencyFixes, FOR_SHIPPED_CODE } from './fixes/declare-dependency';
import type { Rule } from './rule';

export const devOnlyInShippedCode: Rule = {
  name: 'dev-only-in-shipped-code',
  scope: 'workspace',

  *checkModule(module, analysis) {
    const uses = analysis.derived(findShippedUses);
    if (uses.size === 0) return;
    for (const edge of module.edges) {
      const use = uses.get(edge);
      if (!use) continue;
      const { name, manifest } = use;
      const message =
        `'${name}' is only in devDependencies, so users of ${manifest.name} will not have it when ` +
        'this runs. Move it to dependencies, or declare it as a peer.';
      yield {
        ...findingAtSpecifier(edge, message),
        related: () => [
          {
            ...placeInManifest(manifest, ['devDependencies', name], analysis),
            message: 'Declared for development only.',
          },
          ...[...wayBack(edge, use)].slice(1).map(({ from, fact: { start, end } }) => {
            return { file: from, start, end, message: 'Shipped by way of this import.' };
          }),
        ],
      };
    }
  },

  needsFullParse(analysis) {
    const edges = new Set<Edge>();
    for (const [edge, use] of analysis.derived(findShippedUses)) {
      for (const step of wayBack(edge, use)) {
        if (edges.has(step)) break;
        edges.add(step);
      }
    }
    return neededForErasure(edges, analysis);
  },

  fixes(problem, _text, analysis) {
    const edge = edgeAt(problem, analysis);
    return edge ? declareDependencyFixes(edge, FOR_SHIPPED_CODE, analysis) : [];
  },
};
