import { defineConfig } from 'vitest/config';

// The timeouts are generous, since no test measures speed and CI machines are small.
const quick = {
  name: 'quick',
  include: ['test/**/*.test.ts'],
  exclude: ['test/{packaging,editor}/**'],
  testTimeout: 120_000,
  hookTimeout: 300_000,
};

// The next two run after the rest, and a file at a time, since they pack what is in dist/.
const packaging = {
  name: 'packaging',
  include: ['test/packaging/**/*.test.ts'],
  sequence: { groupOrder: 1 },
  fileParallelism: false,
  testTimeout: 300_000,
  hookTimeout: 300_000,
};

const editor = {
  name: 'editor',
  include: ['test/editor/**/*.test.ts'],
  sequence: { groupOrder: 2 },
  fileParallelism: false,
  // All files share one window, which the first test may have to install.
  isolate: false,
  testTimeout: 900_000,
  hookTimeout: 900_000,
  expect: { poll: { timeout: 120_000, interval: 200 } },
};

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    projects: [quick, packaging, editor].map((test) => ({ test })),
  },
});
