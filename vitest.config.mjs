import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { writeIndexes } from './src/book/module-files.ts';

writeIndexes();

const project = (name, include, options) => ({
  extends: true,
  test: { name, include, ...options },
});

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^stepwise-dsa(.*)/,
        replacement: `${fileURLToPath(new URL('src/dsa', import.meta.url))}$1/index.ts`,
      },
    ],
  },
  test: {
    // Limits for a hung test on a busy machine. No test asserts on time.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    maxConcurrency: 2,
    projects: [
      project('unit', ['tests/**/*.test.ts'], {
        exclude: ['tests/browser/**', 'tests/bench/**', 'tests/package/**', 'tests/style/**'],
        isolate: false,
      }),
      project('browser', ['tests/browser/*.test.ts'], {
        globalSetup: 'tests/support/build-site.ts',
        sequence: { groupOrder: 1 },
        expect: { poll: { timeout: 30_000 } },
      }),
      project('sweep', ['tests/browser/pages.test.ts'], {
        globalSetup: 'tests/support/build-site.ts',
        env: { STEPWISE_SWEEP: 'all' },
        sequence: { groupOrder: 3 },
        expect: { poll: { timeout: 30_000 } },
      }),
      project('style', ['tests/style/*.test.ts']),
      project('package', ['tests/package/*.test.ts'], { sequence: { groupOrder: 4 } }),
      project('bench', ['tests/bench/*.test.ts'], {
        globalSetup: 'tests/support/build-site.ts',
        fileParallelism: false,
        sequence: { groupOrder: 2 },
        testTimeout: 900_000,
        expect: { poll: { timeout: 30_000 } },
      }),
    ],
  },
});
