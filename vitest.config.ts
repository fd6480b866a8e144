import { defineConfig } from 'vitest/config';

const everything = '{packages/*,apps/*,tools}/test/**/*.test.ts';
const slow = '{packages/*,apps/*,tools}/test/**/*.slow.test.ts';

// Siblings are imported through their builds, which Node loads itself: vitest would only slow them down.
const server = { deps: { external: [/\/packages\/[^/]+\/dist\//] } };

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      { test: { name: 'quick', include: [everything], exclude: [slow], testTimeout: 60_000, server } },
      { test: { name: 'slow', include: [slow], testTimeout: 600_000, server } },
    ],
  },
});
