import { expect, test } from 'vitest';
import { readDetails, readJobs } from '../../../server/src/syntax/details/read-details';

function jobsIn(code, options = {}) {
  const { jobs } = readDetails(code, 'ts', { jobs: options });
  expect(readJobs(code, 'ts', options)).toEqual(jobs);
  return jobs.map(({ worker, jobType }) => [worker, jobType]);
}

test('a job says where it is and why it matched', () => {
  const code = "function f() {\n  queues.enqueueJob(workers.email, { type: 'welcome' });\n}";
  expect(readDetails(code, 'js').jobs).toMatchObject([
    {
      worker: 'email',
      jobType: 'welcome',
      callee: 'queues.enqueueJob',
      enclosing: 'f',
      line: 2,
      column: 3,
      matchedBy: { option: 'calleeSubstrings', pattern: 'enqueueJob' },
    },
  ]);
});

test.each([
  ["addJob('mail', { 'type': `a` })", [['mail', 'a']]],
  ["q?.enqueue(workers['mail'], { type: Types.A } as Job)", [['mail', 'A']]],
  ["const W = 'mail', type = 'a', job = { type }; enqueue(W, job)", [['mail', 'a']]],
  ['enqueue(mailer, payload)', [['mailer', null]]],
  ['enqueue(pick(), { type: a + b })', [[null, null]]],
  ['(item, type) => enqueue(item, { type })', [[null, null]]],
  ['enqueue()', [[null, null]]],
  ["enqueue('a').then(done).catch(fail)", [['a', null]]],
  [
    "q.enqueue('a').enqueue('b')",
    [
      ['a', null],
      ['b', null],
    ],
  ],
  ['expect(enqueue).toBeCalled()', []],
  ["// enqueue('a')\nlog('enqueue(b)')", []],
  ['new ReadableStream({ start(controller) { controller.enqueue(chunk); } })', []],
])('by default, %s', (code, expected) => {
  expect(jobsIn(code)).toEqual(expected);
});

test('substrings replace the defaults, and match a callee that is broken over lines', () => {
  const code = "enqueue('a'); bus\n  .send('b')";
  expect(jobsIn(code, { calleeSubstrings: ['bus.send'] })).toEqual([['b', null]]);
});

test('a regular expression with the g flag matches every call', () => {
  const code = "mailQueue().add('a'); mailQueue().add('b'); set.add('c')";
  expect(jobsIn(code, { calleeRegexes: [/Queue\(\)\.add$/g] }).flat()).toEqual([
    'a',
    null,
    'b',
    null,
  ]);
});

test("keywords look at a call's own arguments", () => {
  const code = "run(() => post(workers.mail, { type: 'a' })); wrap(post('mail-worker')); post('x')";
  expect(jobsIn(code, { argumentKeywords: ['worker'] })).toEqual([
    ['mail', 'a'],
    ['mail-worker', null],
  ]);
});

test('the arguments and the property can be chosen', () => {
  const options = { workerTargetArgIndex: 1, jobPayloadArgIndex: 0, jobTypeProperty: 'name' };
  expect(jobsIn("enqueue({ name: 'a', type: 'b' }, 'w')", options)).toEqual([['w', 'a']]);
});
