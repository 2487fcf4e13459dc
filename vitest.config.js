import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/package/**'],
    setupFiles: ['test/support/setup.ts'],
    // Tests import the built package, which Node loads once per worker and runs at full speed.
    server: { deps: { external: [/\/dist\//] } },
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
