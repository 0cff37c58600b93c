// What a Vue, Svelte or Astro file imports and exports outside its scripts.
import type { Language } from '../language';
import type { Script } from '../scripts';
import type { Collector } from './collector';

/** Svelte's `{#await import('./Chart.svelte') then …}`. */
const AWAITED_IMPORT = /(?<=\{#await\s+)import\(\s*('[^'\n]*'|"[^"\n]*")\s*\)/g;

export function collectComponentImports(
  scripts: readonly Script[],
  language: Language,
  collector: Collector,
): void {
  for (const { src } of scripts) {
    // Astro leaves a URL, or a path into the public folder, to the browser.
    if (!src || (language !== 'vue' && !src.value.startsWith('.'))) continue;
    const fact = collector.addImport('side-effect', src.value, src, src);
    if (language === 'vue') {
      Object.assign(fact, { kind: 'import', star: true, members: ['default'] });
    }
  }
  if (language !== 'svelte') return;
  for (const { 0: call, 1: quoted = '', index } of collector.text.matchAll(AWAITED_IMPORT)) {
    const start = index + call.indexOf(quoted);
    const at = { start, end: start + quoted.length };
    const whole = { start: index, end: index + call.length };
    collector.addImport('dynamic', quoted.slice(1, -1), at, whole).members = 'all';
  }
}

/** The component itself, which the compiler exports whether or not a script says so. */
export function addImpliedDefault(collector: Collector): void {
  collector.hasEsmExport = true;
  if (collector.exportsDefault()) return;
  collector.addExport('default', { start: 0, end: 0 }, 0, { kind: 'expression', typeOnly: false });
}
