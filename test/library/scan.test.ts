import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packagesOf, patchRefs, scan } from '../../server/src/library/browser';

const specifiersOf = (facts) => facts.imports.map((item) => item.specifier);

describe('scan', () => {
  const code = `import type { A } from 'lodash'; import 'lodash/fp'; import b from 'lodash-es';
    const c = require('./c'); import('./d');`;

  test.each([
    [{ source: 'lodash' }, ['lodash', 'lodash/fp']],
    [{ source: [/^\./g, 'lodash-es'] }, ['lodash-es', './c', './d']],
    [{ kind: 'dynamic' }, ['./d']],
    [{ kind: ['require', 'side-effect'] }, ['lodash/fp', './c']],
    [{ typeOnly: true }, ['lodash']],
    [{ typeOnly: false, source: 'lodash', kind: undefined }, ['lodash/fp']],
  ])('filters by %o', (options, expected) => {
    expect(specifiersOf(scan(code, 'ts', options))).toEqual(expected);
  });

  test('counts a byte-order mark in offsets, and not in columns', () => {
    const marked = "\uFEFFimport a from 'a'; export const b = a();";
    const { imports, exports, calls } = scan(marked, 'js');
    expect(imports[0]).toMatchObject({ column: 15, statementStart: 1 });
    expect(marked.slice(imports[0].start, imports[0].end)).toBe("'a'");
    expect(marked.slice(exports[0].valueStart, exports[0].valueEnd)).toBe('a()');
    expect(marked.slice(calls[0].start, calls[0].end)).toBe('a()');
  });

  test.each([
    ["import 'a';\nimport(name);", 'dynamic-specifier'],
    ["import 'a';\nconst s = 'unterminated", 'syntax'],
    ["import 'a';\n/* unterminated", 'syntax'],
    [`import 'a';\nx = ${'['.repeat(100_000)}`, 'unreadable'],
  ])('names what it cannot read and keeps the rest (%#)', (bad, kind) => {
    const facts = scan(bad, 'ts');
    expect(specifiersOf(facts)).toEqual(['a']);
    expect(facts.issues).toMatchObject([{ kind, line: 2 }]);
  });

  test('does not parse a text over the limit', () => {
    const large = `import 'a';${' '.repeat(10 * 1024 * 1024)}`;
    expect(scan(large, 'js')).toMatchObject({
      imports: [],
      issues: [{ kind: 'unreadable', message: expect.stringContaining('too large'), line: 1 }],
    });
    expect(specifiersOf(scan(large, 'js', { maxFileSizeMB: 11 }))).toEqual(['a']);
  });

  test('finds jobs as told', () => {
    const jobsWith = (jobs) => scan("enqueue('a'); send('b')", 'js', { jobs }).jobs;
    expect(jobsWith(true)).toMatchObject([{ worker: 'a' }]);
    expect(jobsWith(false)).toEqual([]);
    expect(jobsWith({ calleeRegexes: ['^send$'] })).toHaveLength(2);
  });

  test('gives plain JSON for any soup of tokens', () => {
    const tokens = `import export default const let class function enum type a b 'm' from require
      module.exports enqueue ( ) { } [ ] , ; . ?. ... = => * as < > / \` @ : 1n await new`.split(
      /\s+/,
    );
    const soup = fc.array(fc.constantFrom(...tokens), { maxLength: 30, size: 'max' });
    fc.assert(
      fc.property(soup, fc.constantFrom('js', 'ts', 'tsx'), (words, language) => {
        const facts = scan(words.join(' '), language);
        expect(JSON.parse(JSON.stringify(facts))).toStrictEqual(facts);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('patchRefs', () => {
  const prefixed = (specifier) => `x/${specifier}`;

  test('replaces every kind of specifier and nothing else', () => {
    const lines = (p) => [
      `\uFEFF/// <reference path="${p}r" />`,
      `import  a  from "${p}a" ; // import b from 'b'`,
      `export * from '${p}c'; const s = "require('d')";`,
      `import(\`${p}e\`); require('${p}f'); import(name); import(\`./pages/\${name}.js\`);`,
      `/** @type {import('${p}g').G} */ let g; new URL('${p}./h.png', import.meta.url);`,
      `import.meta.glob('${p}./*.md'); import.meta.glob(['./*.a', './*.b']);`,
    ];
    expect(patchRefs(lines('').join('\r\n'), prefixed, 'js')).toBe(lines('x/').join('\r\n'));
  });

  test('leaves the spelling of what is not rewritten', () => {
    const code = "import '\\u0061'; import type { B } from 'b';";
    expect(patchRefs(code, (specifier) => specifier)).toBe(code);
    expect(patchRefs(code, (_specifier, { typeOnly }) => (typeOnly ? '$&' : undefined))).toBe(
      "import '\\u0061'; import type { B } from '$&';",
    );
  });

  test.each([
    ["const a = <T>b; import('@');", undefined],
    ["const a = <p>it's import('no')</p>; import('@');", undefined],
    ["<script src='@'></script><p>import 'no'</p>", 'vue'],
    ["<script>import '@';</script><p>import 'no'</p>", 'svelte'],
    ["---\nimport '@';\n---\n<p>import 'no'</p>", 'astro'],
  ])('patches %j', (code, language) => {
    expect(patchRefs(code, () => 'new', language)).toBe(code.replace('@', 'new'));
  });

  test('writes any specifier so that it reads back the same', () => {
    const pieces = ["'", '"', '`', '\\', '${', '\n', '\r', '\u2028', '</script>', 'é', 'a'];
    const code = '<script>import \'a\'; import "b"; import(`c`);</script>';
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1 }), (specifier) => {
        const patched = patchRefs(code, () => specifier, 'svelte');
        expect(specifiersOf(scan(patched, 'svelte'))).toEqual([specifier, specifier, specifier]);
      }),
      { seed: 1 },
    );
  });
});

test('packagesOf names each package once, and built-ins on request', () => {
  const facts = scan(
    `import 'z/sub'; import 'z'; import '@a/b/c'; import './d'; import '@/e'; import '#f';
     import 'fs'; import 'node:fs'; import 'https://example.com/g'; new URL('h.js', import.meta.url);`,
    'js',
  );
  expect(packagesOf(facts)).toEqual(['@a/b', 'z']);
  expect(packagesOf([facts, scan("require('b')", 'js')], { includeBuiltins: true })).toEqual([
    '@a/b',
    'b',
    'node:fs',
    'z',
  ]);
});

test.each([
  [() => scan(Buffer.from(''), 'js'), 'code must be a string, but it is a buffer.'],
  [() => scan('', 'python'), 'language must be one of js, jsx, ts, tsx, vue, svelte, astro, but'],
  [() => scan('', 'js', null), 'options must be an object, but it is null.'],
  [() => scan('', 'js', { kind: ['import', 'x'] }), 'options.kind[1] must be one of import,'],
  [() => scan('', 'js', { jobs: { calleeRegexes: ['('] } }), 'options.jobs.calleeRegexes[0] must'],
  [
    () => scan('', 'js', { jobs: { jobPayloadArgIndex: -1 } }),
    'a whole number from 0, but it is -1',
  ],
  [() => patchRefs('', 'a'), 'rewrite must be a function, but it is "a".'],
  [() => patchRefs("import 'a'", async () => 'b'), 'a string or nothing, but it is a promise.'],
  [() => patchRefs('/// <reference path="a" />', () => '"'), 'an attribute cannot escape'],
  [() => packagesOf("import 'a'"), 'facts must be a result of scan'],
])('a wrong argument gives a TypeError (%#)', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([
  "/** @type {import('a').T} */ let b; import 'a';",
  "<template><p>it's</p></template><script>import b from 'a'</script>",
  "---\nimport b from 'a';\n---\n<p />",
])('patchRefs needs no language for %j', (code) => {
  expect(patchRefs(code, () => 'z')).toBe(code.replaceAll("'a'", "'z'"));
});
