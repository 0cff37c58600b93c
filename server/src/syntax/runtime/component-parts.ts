// What the markup of a Vue, Svelte or Astro file means for its scripts.
import type { Language } from '../language';
import type { Script } from '../scripts';

/** Every name that the text around the scripts could refer to. It errs towards too many. */
export function namesInMarkup(text: string, scripts: readonly Script[]): Set<string> {
  const ends = [0, ...scripts.map(({ end }) => end)];
  const markup = ends
    .map((from, index) => text.slice(from, scripts[index]?.start))
    .join(' ')
    .replaceAll(/<!--[^]*?(?:-->|$)/g, ' ');

  const names = new Set(markup.match(/[\p{ID_Continue}$]+/gu));
  // `<my-list>` is `MyList` or `myList`, `v-focus` is `vFocus`, and `$count` reads the store `count`.
  for (const [word] of markup.matchAll(/(?<=<)[\w-]+|(?<=\s)v-[\w-]+|(?<=\$)\w+/g)) {
    const camel = word.replaceAll(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    names.add(camel).add(camel.charAt(0).toUpperCase() + camel.slice(1));
  }
  return names;
}

/** False for a script that runs each time that the component is used. */
export function runsAtLoad(script: Script, text: string, language: Language): boolean {
  if (language === 'astro' || script.hidesExports) return false;
  if (language !== 'vue') return true;
  return !/\ssetup\b/.test(text.slice(text.lastIndexOf('<script', script.start), script.start));
}
