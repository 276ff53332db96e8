// `npm run test:limits`: the shop's limits, each tried on a process of its own under caps on memory and time.
import { runTool } from './tools.ts';

const options = ['--config=tests/scripts/vitest.config.ts', '--no-file-parallelism', '--dir=tests/limits'];
process.exitCode = await runTool(['vitest', 'run', ...options, ...process.argv.slice(2)]);
