// Random programs of ES modules that import each other, with one statement on each line.
import fc from 'fast-check';

/** Each module exports these. `use` is code that may read an import, once it runs. */
const DECLARATIONS = {
  constant: (name, use) => `export const ${name} = [${use}];`,
  variable: (name, use) => `export let ${name} = [${use}];`,
  hoistedVariable: (name, use) => `export var ${name} = [${use}];`,
  Class: (name, use) =>
    `export class ${name} { field = ${use}; static make() { return this.build(); } static build() { return ${use}; } }`,
  Service: (name, use) => `export class ${name} { start() { this.read(); } read() { ${use}; } }`,
  hoisted: (name, use) => `export function ${name}() { return ${use}; }`,
  arrow: (name, use) => `export const ${name} = () => ${use};`,
  default: (_, use) => `export default [${use}];`,
};
const KINDS = Object.keys(DECLARATIONS);

/** The ways to use each kind of export that fail, if at all, only by coming too early. */
const USES = {
  Class: ['X', 'new X()', 'X.make()', 'class extends X {}', 'new (class extends X {})()'],
  Service: ['new X()', 'new X().start()', 'new X().read()'],
  hoisted: ['X', 'X()', 'X.call(null)'],
  arrow: ['X()', 'typeof X'],
  hoistedVariable: ['X', 'typeof X', 'X.length'],
};
const PLAIN_USES = ['X', 'typeof X', 'X.length'];

/** Code around a use. `never` is false, which no reader of the text can tell. */
const SETTINGS = [
  'USE;',
  'USE;',
  '[{ key: USE }];',
  '(class { static field = USE; });',
  '(class { static { USE; } });',
  '(() => USE)();',
  '{ function local() { return USE; } local(); }',
  '{ const local = (given = USE) => given; local(); }',
  'new (class { field = USE; })();',
  '[1].forEach(() => USE);',
  'for (const item of [1]) USE;',
  'try { USE; } finally {}',
  'if (USE) {}',
  'switch (1) { case USE: }',
  'block: { USE; }',
  'block: { if (!never) break block; USE; }',
  '(() => USE);',
  '(class { field = USE; method() { USE; } });',
  '{ const local = (given = USE) => given; local(1); }',
  '(function () { if (!never) return; USE; })();',
  '(function* () { USE; })();',
  '(async () => { await new Promise(() => {}); USE; })();',
  '(async () => { USE; })().catch(() => {});',
  'try { USE; } catch {}',
  'if (never) USE;',
  'never && USE;',
  'globalThis.nothing?.(USE);',
  '{ const NAME = 1; NAME; }',
];

const reference = fc.record({
  target: fc.nat(),
  kind: fc.constantFrom(...KINDS),
  route: fc.constantFrom('named', 'named', 'namespace', 'barrel', 'barrel namespace'),
  use: fc.nat(),
});

const moduleShape = fc.record({
  inner: fc.array(fc.oneof(fc.constant(undefined), fc.constant(undefined), reference), {
    minLength: KINDS.length,
    maxLength: KINDS.length,
  }),
  statements: fc.array(
    fc.record({ reference, setting: fc.constantFrom(...SETTINGS), place: fc.nat() }),
    { maxLength: 2 },
  ),
  /** A leaf imports nothing, so it is in no cycle although the barrel may reach it late. */
  isLeaf: fc.constantFrom(false, false, false, true),
});

/** A program, as file names and their text. It starts at `main.js`. */
export const programs = fc
  .record({
    modules: fc.array(moduleShape, { minLength: 2, maxLength: 5 }),
    firstImports: fc.array(fc.nat(), { minLength: 1, maxLength: 2 }),
  })
  .map(({ modules, firstImports }) => {
    const names = [...modules.map((_, index) => `m${index}.js`), 'barrel.js'];
    const barrel = modules.map(
      (_, at) =>
        `export * from './m${at}.js'; export { default as default${at} } from './m${at}.js';`,
    );
    return {
      'package.json': '{ "type": "module", "main": "main.js" }',
      'main.js': firstImports.map((pick) => `import './${names[pick % names.length]}';`).join('\n'),
      'barrel.js': barrel.join('\n'),
      ...Object.fromEntries(
        modules.map((shape, index) => [names[index], writeModule(shape, index, modules.length)]),
      ),
    };
  });

function writeModule({ inner, statements, isLeaf }, index, size) {
  const imports = [];

  function writeUse({ target, kind, route, use }, mayCall) {
    const at = target % size;
    const isBarrel = route.startsWith('barrel');
    const name = kind === 'default' && !isBarrel ? kind : `${kind}${at}`;
    const local = `i${imports.length}`;
    const isNamespace = route.endsWith('namespace');
    const clause = isNamespace ? `* as ${local}` : `{ ${name} as ${local} }`;
    imports.push(`import ${clause} from './${isBarrel ? 'barrel' : `m${at}`}.js';`);
    const uses = mayCall(at) ? (USES[kind] ?? PLAIN_USES) : ['X'];
    const code = uses[use % uses.length].replace('X', isNamespace ? `${local}.${name}` : local);
    return { local, code: `(${code})` };
  }

  const lines = KINDS.map((kind, position) => {
    const isRoutine = ['Class', 'Service', 'hoisted', 'arrow'].includes(kind);
    const used = !isLeaf && (isRoutine || position === index) && inner[position];
    // Routines call only into later modules, so that none recurses.
    const use = used ? writeUse(used, (at) => !isRoutine || at > index).code : `constant${index}`;
    return DECLARATIONS[kind](`${kind}${index}`, used || kind === 'hoisted' ? use : '1');
  });
  for (const { reference, setting, place } of isLeaf ? [] : statements) {
    const { local, code } = writeUse(reference, () => true);
    const statement = setting.replaceAll('USE', code).replaceAll('NAME', local);
    lines.splice(place % (lines.length + 1), 0, statement);
  }
  return [...imports, 'const never = Date.now() < 0;', ...lines].join('\n');
}
