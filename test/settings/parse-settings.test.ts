import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import { parseSettings } from '../../server/src/settings/parse-settings';
import { DEFAULT_SETTINGS, DEFAULT_SEVERITIES } from '../../server/src/settings/settings';

const parse = (text) => parseSettings('/p/importscope.json', text);
const faultsOf = (value) => parse(JSON.stringify(value)).faults.map(({ message }) => message);

describe('parseSettings', () => {
  it.each(['', '{}', '// nothing yet\n'])('gives the defaults for %j', (text) => {
    expect(parse(text)).toEqual({ settings: DEFAULT_SETTINGS, faults: [] });
  });

  it('allows comments and trailing commas', () => {
    const { settings, faults } = parse(`{
      // Vendored code is not ours to mend.
      "exclude": ["vendor",],
      "rules": { "unused-export": "off" },
      "boundaries": [{ "from": "ui", "to": ["db"] }],
    }`);
    expect(faults).toEqual([]);
    expect(settings.exclude).toEqual(['vendor']);
    expect(settings.rules).toEqual({ ...DEFAULT_SEVERITIES, 'unused-export': 'off' });
    expect(settings.boundaries).toEqual([{ from: ['ui'], to: ['db'] }]);
  });

  it('points at a mistake and keeps the rest', () => {
    const text = '{\n "exclude": ["a", 7],\n "entries": ["b"] }';
    const { settings, faults } = parse(text);
    expect(faults).toMatchObject([
      { offset: text.indexOf('7'), message: '"exclude[1]" must be a string.' },
    ]);
    expect(settings).toMatchObject({ exclude: ['a'], entries: ['b'] });
  });

  it.each([
    [{ exlude: [] }, 'Did you mean "exclude"?'],
    [{ aliases: {} }, 'Did you mean "alias"?'],
    [{ entry: [] }, 'Did you mean "entries"?'],
    [{ rules: { 'unused-exports': 'off' } }, 'Did you mean "unused-export"?'],
    [{ constructor: 1 }, 'The choices are include, exclude'],
    [{ rules: { boundary: 'warn' } }, '"rules.boundary" must be one of "error", "warning"'],
    [{ boundaries: [{ from: 'a' }] }, '"boundaries[0]" needs "to".'],
    [{ include: ['**/*a*a*a*a*a*a*a*b'] }, 'too many wildcards'],
    [{ include: ['+(a|aa)+(a|aa)'] }, 'is an extended glob'],
    [{ jobs: { calleeRegexes: ['('] } }, 'is not a regular expression'],
    [[], 'The settings must be an object.'],
  ])('explains %j', (value, message) => {
    expect(faultsOf(value)).toEqual([expect.stringContaining(message)]);
  });

  it.each(['(a+)+$', '(a|aa)*b', '((a*))*', '(?:\\w+\\.?){2,}x', '.*.*.*.*x', 'a?'.repeat(30)])(
    'refuses the runaway expression %s',
    (source) => {
      expect(faultsOf({ jobs: { calleeRegexes: [source] } })).toEqual([
        expect.stringContaining('could take very long'),
      ]);
    },
  );

  it('accepts ordinary expressions', () => {
    const calleeRegexes = ['^queue\\.(add|push)$', '\\w+Queue\\.add(?:Bulk)?', '[(+*]+', '(ab)+'];
    expect(faultsOf({ jobs: { calleeRegexes } })).toEqual([]);
  });

  it.each([
    ['{ "include": [] "exclude": [] }', 'comma expected'],
    ['{ "include": [], "include": [] }', 'set twice'],
    ['['.repeat(100_000), 'nested too deeply'],
  ])('names bad JSON once (%#)', (text, cause) => {
    expect(parse(text).faults).toMatchObject([{ message: expect.stringContaining(cause) }]);
  });
});

describe('the schema', () => {
  const url = new URL('../../schemas/importscope.schema.json', import.meta.url);
  const schema = JSON.parse(readFileSync(url, 'utf8'));
  const isValid = new Ajv({ strict: false }).compile(schema);
  const { rules, jobs, boundaries } = schema.properties;
  const objects = [
    [schema, (inner) => inner],
    [rules, (inner) => ({ rules: inner })],
    [jobs, (inner) => ({ jobs: inner })],
    [boundaries.items, (inner) => ({ boundaries: [{ from: 'a', to: 'b', ...inner }] })],
  ];

  it.each(objects)('has the keys that the parser knows, each described (%#)', (part, wrap) => {
    const [fault] = faultsOf(wrap({ '?': 1 }));
    const keys = Object.keys(part.properties).filter((key) => key !== '$schema');
    expect(fault).toContain(`The choices are ${keys.join(', ')}.`);
    for (const key of keys) expect(part.properties[key].description).toMatch(/\w.*\.$/);
  });

  it.each(objects)('agrees with the parser on every kind of value (%#)', (part, wrap) => {
    const values = [null, true, -1, 0, 1.5, 2, '', 'a', 'off', [], ['a'], [1], {}, { a: 'b' }];
    for (const key of Object.keys(part.properties)) {
      for (const value of values) {
        const settings = wrap({ [key]: value });
        expect(faultsOf(settings).length === 0, JSON.stringify(settings)).toBe(isValid(settings));
      }
    }
  });

  it('states the true defaults', () => {
    const defaults = Object.entries(rules.properties).map(([name, rule]) => [name, rule.default]);
    expect(Object.fromEntries(defaults)).toEqual(DEFAULT_SEVERITIES);
    expect(schema.properties.maxFileSizeMB.default).toBe(DEFAULT_SETTINGS.maxFileSizeMB);
  });
});
