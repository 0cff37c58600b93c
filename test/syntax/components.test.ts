import { describe, expect, test } from 'vitest';
import { factsOf, namesIn, specifiersIn, textAt } from './support';

describe('Vue', () => {
  test('both scripts are read, at their true offsets, and nothing else', () => {
    const text = `<!-- <script>import 'no'</script> -->
      <template><template #a><script>import 'no'</script></template><b c="</template>" /></template>
      <script lang="ts">import './a'; export const b: number = 1</script>
      <script setup lang='tsx' generic="T extends C<D>">import E from './E.vue'; <E /></script>
      <docs><script>import 'no'</script></docs>`;
    const facts = factsOf(text, 'vue');
    expect(facts.imports.map((fact) => textAt(text, fact))).toEqual(["'./a'", "'./E.vue'"]);
    expect(namesIn(facts)).toEqual(['default', 'b']);
    expect(facts).toMatchObject({ format: 'esm', exportsAreComplete: true });
  });

  test.each(['<template><p /></template>', '<script>export default {}</script>'])(
    '%s has one default export',
    (text) => expect(namesIn(factsOf(text, 'vue'))).toEqual(['default']),
  );

  test('a script with `src` is the component', () => {
    const text = '<script lang="ts" src="./a.ts" />';
    const [fact] = factsOf(text, 'vue').imports;
    expect(fact).toMatchObject({ specifier: './a.ts', star: true, members: ['default'] });
    expect(textAt(text, fact)).toBe('"./a.ts"');
  });

  test.each([
    ['<ns.A :b="ns.c">{{ ns.d }}</ns.A>', ['A', 'c', 'd']],
    ['<a :b="ns" />', 'all'],
  ])('the template %s uses a namespace', (markup, members) => {
    const text = `<script setup>import * as ns from 'm'</script><template>${markup}</template>`;
    expect(factsOf(text, 'vue').imports[0].members).toEqual(members);
  });
});

test('Svelte: the module script exports, and the other declares props', () => {
  const facts = factsOf(
    `<script context="module">export const a = 1</script>
     <script lang="ts">import B from './B.svelte'; export let c: C; $: d = c</script>
     <svelte:head><script src="./no.js"></script></svelte:head>
     {@html '<script>import "no"</script>'} <p title="<script>">{e < f}</p>
     {#await import('./G.svelte') then G}{/await}`,
    'svelte',
  );
  expect(specifiersIn(facts)).toEqual(['./B.svelte', './G.svelte']);
  expect(namesIn(facts)).toEqual(['default', 'a']);
});

test('Astro: the frontmatter and the scripts that Astro bundles are read', () => {
  const facts = factsOf(
    `---\nimport A from './A.astro'\nexport interface Props {}\nconst b = '---' // ---\nif (b) return c\n---
     <script>import './d'; export const no = 1</script>
     <script src="./e.ts"></script><script src="/public.js"></script>
     <script is:inline>import 'no'</script><script type="application/ld+json">{</script>`,
    'astro',
  );
  expect(specifiersIn(facts)).toEqual(['./A.astro', './d', './e.ts']);
  expect(namesIn(facts)).toEqual(['default', 'Props']);
});
