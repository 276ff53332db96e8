// Files named `*.run.ts` use the tests' servers and helpers, but run only when their script asks.
import { defineConfig } from 'vitest/config';
import usual from '../../vitest.config.ts';

const { test: servers } = usual.test.projects.find(({ test }) => test.name === 'servers');

export default defineConfig({
  test: { ...servers, include: ['**/*.run.ts'], testTimeout: 300_000, hookTimeout: 900_000 },
});
