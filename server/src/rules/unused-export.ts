import type { Module } from '../graph/module';
import type { ExportFact } from '../syntax/facts';
import { dropExportFix } from './fixes/drop-export';
import { packagesOf } from './packages';
import type { Analysis, Rule } from './rule';
import { isGenerated } from './usage/generated';
import { reachOf } from './usage/reached-files';
import { isExportUsed } from './usage/used-exports';

export const unusedExport: Rule = {
  name: 'unused-export',
  scope: 'workspace',

  *checkModule(module, analysis) {
    const { reached, doubts } = reachOf(analysis);
    // An unused file is reported once, as a whole.
    if (!reached.has(module.path) || doubts.has(packagesOf(analysis).of(module.path))) return;
    const unused = unusedExportsOf(module, analysis);
    if (unused.length === 0 || isGenerated(module, analysis) || hasTwin(module, analysis)) return;
    for (const { name, kind, start, end } of unused) {
      const what = name === 'default' ? 'the default export' : `'${name}'`;
      const message =
        kind === 're-export'
          ? `No other file takes ${what} from here. Remove the re-export.`
          : `No other file uses ${what}. Stop exporting it, or delete it.`;
      yield { file: module.path, start, end, subject: name, message };
    }
  },

  fixes(problem, text, analysis) {
    const module = analysis.graph.get(problem.file);
    const fix = module && dropExportFix(module, problem.subject, text, analysis.graph);
    return fix ? [fix] : [];
  },
};

/** Of `a.ts` and the `a.js` beside it, some files import one and some the other. */
function hasTwin({ path }: Module, { graph }: Analysis): boolean {
  const twin = path.endsWith('.ts') ? path.replace(/ts$/, 'js') : path.replace(/\.js$/, '.ts');
  return twin !== path && graph.edgesTo(twin).size > 0;
}

/** One for each name, although overloads and merged declarations spell it more than once. */
function unusedExportsOf(module: Module, analysis: Analysis): ExportFact[] {
  const unused = new Map<string, ExportFact>();
  for (const exported of module.facts.exports) {
    const { name } = exported;
    if (unused.has(name) || isImplied(exported, module)) continue;
    if (!isExportUsed(module, name, analysis)) unused.set(name, exported);
  }
  return [...unused.values()];
}

/** Exports that a compiler or the module system makes or reads, rather than other files. */
function isImplied({ name }: ExportFact, { path, facts }: Module): boolean {
  if (facts.format === 'commonjs') return name === 'default' || name === '__esModule';
  if (path.endsWith('.vue')) return name === 'default';
  // Their exports are also props and the types of props.
  return path.endsWith('.svelte') || path.endsWith('.astro');
}
