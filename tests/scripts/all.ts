// `npm test`: every check. A failure doesn't stop the later ones, so one run shows all that is wrong.
import { closeSync, mkdirSync, openSync, readFileSync, rmSync } from 'node:fs';
import { readJson } from '@securecart/local/files';
import { inWorkspace } from '@securecart/local/paths';
import { abortOnExitRequest } from '@securecart/local/processes/exit-request';
import { findProgram } from '@securecart/local/programs/programs';
import { buildWeb } from '@securecart/local/shop/builds';
import { testBrowserOptions } from '../browser/support/chromium.ts';
import { digest, fromPlaywright, fromVitest } from './reports.ts';
import { playwright, runTool } from './tools.ts';

const RESULTS = inWorkspace('tests/test-results');
const SECOND_LOG = `${RESULTS}/second-lane.log`;

/** Turbo runs its tasks through pnpm, which is not on the PATH of a machine that has only npm. */
const WITH_PNPM = ['npx', '--yes', '--prefer-offline', readJson(inWorkspace('package.json')).packageManager, 'exec'];

const SET_UP = { name: 'Set-up', run: setUp };

// Each lane spends part of its time waiting for servers, which the other can use.
const LANES = [
  [
    {
      name: 'Unit, API and stack tests',
      run: () =>
        runTool(['vitest', 'run', '--reporter=default', '--reporter=json', `--outputFile=${RESULTS}/vitest.json`]),
      report: { file: 'vitest.json', read: fromVitest },
    },
  ],
  [
    {
      name: 'Browser tests',
      run: () => runAside(playwright()),
      report: { file: 'browser.json', read: fromPlaywright },
    },
    { name: 'Lint', run: () => runAside(['biome', 'check', '--error-on-warnings']) },
    {
      name: 'Types',
      run: () => runAside([...WITH_PNPM, 'turbo', 'run', 'typecheck', '--continue', '--output-logs=errors-only']),
    },
  ],
];

/** Its output is kept for afterwards, so that it doesn't run into Vitest's. */
async function runAside(command) {
  const log = openSync(SECOND_LOG, 'a');
  return runTool(command, log).finally(() => closeSync(log));
}

/** Done once here, so that no test's time limit has to cover a download or a build. */
async function setUp() {
  try {
    for (const name of ['postgres', 'redis', 'nginx', 'curl']) await findProgram(name, console.log);
    await Promise.all([testBrowserOptions(), buildWeb(console.log)]);
    return 0;
  } catch (error) {
    console.error(error.message);
    return 1;
  }
}

const interrupted = abortOnExitRequest();
const total = { passed: 0, failed: 0 };
const summary = [];
const allFailures = [];
rmSync(RESULTS, { recursive: true, force: true });
mkdirSync(RESULTS);

async function runStage({ name, run, report }) {
  const startedAt = Date.now();
  const succeeded = (await run()) === 0;

  const written = report && readJson(`${RESULTS}/${report.file}`);
  const { passed, failures } = written ? report.read(written) : { passed: 0, failures: [] };
  allFailures.push(...failures);
  total.passed += passed;
  // A stage can fail with no test to blame: a lint finding, a type error, a file that doesn't load.
  total.failed += Math.max(failures.length, succeeded ? 0 : 1);
  summary.push(`${succeeded ? 'ok    ' : 'FAILED'}  ${name} (${Math.round((Date.now() - startedAt) / 1000)} s)`);
}

async function runLane(stages) {
  for (const stage of stages) if (!interrupted.aborted) await runStage(stage);
}

console.log('\n== Set-up');
await runStage(SET_UP);
console.log('\n== Tests, with those in the browser, the linter and the type checker running beside them');
await Promise.all(LANES.map(runLane));
if (interrupted.aborted) process.exit(130);
console.log(`\n== Browser tests, lint and types\n${readFileSync(SECOND_LOG, 'utf8')}`);

// CI keeps only the end of a log, so the failures are repeated there.
console.log(
  ['', ...digest(allFailures), '', ...summary, '', `${total.passed} passed, ${total.failed} failed`].join('\n'),
);
process.exitCode = total.failed > 0 ? 1 : 0;
