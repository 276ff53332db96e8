import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { inWorkspace } from '@securecart/local/paths';
import { nodeCommand, spawnCommand } from '@securecart/local/processes/command';
import { freePort, loopbackUrl } from '@securecart/local/processes/ports';
import { waitUntil } from '@securecart/local/processes/wait';
import { answersOk } from '@securecart/local/shop/application';
import { API_BUILD, buildApi } from '@securecart/local/shop/builds';
import { expect, TestRunner } from 'vitest';

export const MB = 2 ** 20;
/** Processor time, unlike the clock's, says the same on a busy machine. */
const USUAL_CAPS = { heap: 192, megabytes: 320, cpuSeconds: 3 };
/** A new process goes on loading libraries for a moment after it first answers. */
const SETTLE_MS = 1200;
const TICKS_A_SECOND = 100;
const SCRIPTS = { api: join(API_BUILD, 'server.js'), worker: inWorkspace('apps/api/src/worker.ts') };

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
/** One of 16 million addresses for a caller to seem to come from. */
export const addressOf = (index) => `10.${index >> 16}.${(index >> 8) & 255}.${index & 255}`;

/** Linux keeps each process's peak, so nothing slips between two samples. */
export function usageOf(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 13);
  const [, peak] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
  return { cpuSeconds: (Number(user) + Number(system)) / TICKS_A_SECOND, megabytes: Math.round(peak / 1024) };
}

/**
 * Runs `trial` against a new process of the shop with a small heap. It must survive, and stay within the caps on its
 * resident size and its processor time. Options: those three caps, `program` and `env`.
 */
export async function underCaps(shop, options, trial) {
  const { program = 'api', env, ...caps } = { ...USUAL_CAPS, ...options };
  await buildApi();
  const [PORT, METRICS_PORT] = [await freePort(), await freePort()];
  const NODE_OPTIONS = `--max-semi-space-size=16 --max-old-space-size=${caps.heap}`;
  const settings = { ...shop.env, ...env, PORT, METRICS_PORT, NODE_OPTIONS };
  const child = spawnCommand(nodeCommand(SCRIPTS[program], [], settings), 'pipe');
  const [complaints, exited] = [text(child.stderr), once(child, 'exit')];
  child.stdout.resume();
  const url = loopbackUrl(PORT);
  const isUp = () => answersOk(program === 'api' ? `${url}/api/health` : `${loopbackUrl(METRICS_PORT)}/metrics`);
  const died = exited.then(async () => expect.fail(`The process ended: ${(await complaints).slice(0, 1000)}`));
  try {
    expect(await Promise.race([waitUntil(isUp, 60_000), died])).toBeTruthy();
    if (program === 'api') await sleep(SETTLE_MS);
    const [before, startedAt] = [usageOf(child.pid), performance.now()];
    await Promise.race([trial({ url, pid: child.pid }), died]);
    const seconds = (performance.now() - startedAt) / 1000;
    const { megabytes, cpuSeconds: total } = usageOf(child.pid);
    const cpuSeconds = total - before.cpuSeconds;
    const figures = `${megabytes} MB, ${cpuSeconds.toFixed(1)} s of processor, ${seconds.toFixed(1)} s in all`;
    process.stdout.write(`${figures.padStart(48)}  ${TestRunner.getCurrentTest().name}\n`);

    expect(await isUp()).toBe(true);
    expect(megabytes, 'resident size').toBeLessThanOrEqual(caps.megabytes);
    expect(cpuSeconds, 'processor time').toBeLessThanOrEqual(caps.cpuSeconds);
  } finally {
    child.kill('SIGKILL');
    await exited;
  }
}

/** How many answers had each status. They are sent all at once, or `atOnce` at a time. */
export async function statusesOf(count, send, atOnce = count) {
  const statuses = {};
  for (let first = 0; first < count; first += atOnce) {
    const answers = await Promise.all(times(Math.min(atOnce, count - first), (index) => send(first + index)));
    for (const { status } of answers) statuses[status] = (statuses[status] ?? 0) + 1;
  }
  return statuses;
}

export const MULTIPART = 'multipart/form-data; boundary=edge';
export const part = (disposition) => `--edge\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n`;
export const FILE = part('name="file"; filename="file"');

/** Unlike `fetch`, this makes no copies of the body, and takes an answer that comes before all of it is sent. */
export async function postRaw(api, client, path, type, send) {
  const cookie = Array.from(client.cookies, (pair) => pair.join('=')).join('; ');
  const headers = { 'content-type': type, cookie, 'x-csrf-token': client.state.csrfToken };
  const outgoing = request(`${api.url}/api${path}`, { method: 'POST', headers });
  send(outgoing);
  try {
    const [response] = await once(outgoing, 'response');
    return { status: response.statusCode };
  } finally {
    outgoing.on('error', () => {}).destroy();
  }
}

/** Posts `start`, and then `filler` again and again with no stated length, until there is an answer. */
export function postEndlessly(api, client, path, { type, start, filler }) {
  const chunk = Buffer.from(filler.repeat(Math.ceil(65_536 / filler.length)));
  let sent = 0;
  return postRaw(api, client, path, type, (outgoing) => {
    const pour = () => {
      do sent += chunk.length;
      while (outgoing.write(chunk));
      if (sent > 1000 * MB) outgoing.destroy(new Error('A gigabyte was taken without an answer'));
    };
    outgoing.on('drain', pour).write(start);
    pour();
  });
}
