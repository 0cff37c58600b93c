import { defineConfig } from 'vitest/config';

// Generous, since no test measures speed and CI machines are small.
const timeouts = { testTimeout: 120_000, hookTimeout: 300_000 };

// These build and install the product, so they run last and one at a time.
const installedTests = ['test/{editor,packaging}/**/*.test.ts'];

export default defineConfig({
  test: {
    globalSetup: 'test/support/global-setup.ts',
    projects: [
      {
        test: {
          name: 'built',
          include: ['test/**/*.test.ts'],
          exclude: installedTests,
          ...timeouts,
        },
      },
      {
        test: {
          name: 'installed',
          include: installedTests,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          testTimeout: 300_000,
          hookTimeout: 1_200_000,
        },
      },
    ],
  },
});
