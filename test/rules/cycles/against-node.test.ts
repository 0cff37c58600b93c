import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cycleGroupsOf } from '../../../server/src/rules/cycles/groups';
import { makeFolder } from '../../support/folder';
import { programs } from './random-programs';
import { check } from './support';

const COUNT = Number(process.env.IMPORTSCOPE_PROGRAMS ?? 100);

/** Loads each program, and prints where each one threw. */
const RUNNER = `
const results = [];
for (let index = 0; index < ${COUNT}; index++) {
  try {
    await import('./p' + index + '/main.js');
    results.push(null);
  } catch (error) {
    const [, file, line] = /(m\\d+\\.js):(\\d+)/.exec(error.stack);
    results.push({ place: file + ':' + line, name: error.name });
  }
}
console.log(JSON.stringify(results));`;

function runInNode(samples) {
  const files = samples.flatMap((program, index) =>
    Object.entries(program).map(([name, text]) => [`p${index}/${name}`, text]),
  );
  const cwd = makeFolder({ ...Object.fromEntries(files), 'run.mjs': RUNNER });
  return JSON.parse(execFileSync(process.execPath, ['run.mjs'], { cwd, encoding: 'utf8' }));
}

test(
  'load-order gives the verdict and the line that Node gives',
  { timeout: 1_200_000 },
  async () => {
    const samples = fc.sample(programs, { numRuns: COUNT, seed: 5, unbiased: true });
    const crashes = runInNode(samples);

    for (const [index, files] of samples.entries()) {
      const { places, problems, workspace } = await check('load-order', files);
      const crash = crashes[index];
      const context = Object.entries(files)
        .map(([name, text]) => `// ${name}\n${text}`)
        .join('\n');
      if (!crash) {
        expect(places, context).toEqual([]);
        continue;
      }
      expect(places, context).toContain(crash.place);
      expect(problems[places.indexOf(crash.place)].message, context).toContain(crash.name);
      // Node stops at the first crash. The rule goes on, but only to other groups of cycles.
      const groups = cycleGroupsOf(workspace.analysis);
      expect(
        groups.filter((group) => group.crashes.length > 1),
        context,
      ).toEqual([]);
    }

    const share = crashes.filter(Boolean).length / COUNT;
    expect(share).toBeGreaterThan(0.2);
    expect(share).toBeLessThan(0.8);
  },
);
