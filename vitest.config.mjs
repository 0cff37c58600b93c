import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, since no test measures speed and CI machines are small.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
