import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, TestRunner, test } from 'vitest';
import { ask } from '../stack/answers.ts';
import { launchShop } from '../support/launched-shop.ts';
import { MB, MULTIPART, postEndlessly, statusesOf, times, usageOf } from './capped.ts';

const CAPS = { megabytes: 700, cpuSeconds: 20 };
const NOBODY = { cookies: new Map(), state: { csrfToken: '' } };
let shop;
beforeAll(async () => {
  shop = await launchShop({ empty: true, replicas: 1 });
});
afterAll(() => shop?.stop());

/** All of NGINX's workers together, since they started. */
afterEach(async () => {
  const nginx = shop.process('nginx');
  const workers = readFileSync(`/proc/${nginx.pid}/task/${nginx.pid}/children`, 'utf8').trim().split(' ').map(usageOf);
  const total = (name) => workers.reduce((sum, usage) => sum + usage[name], 0);
  const figures = `${total('megabytes')} MB, ${total('cpuSeconds').toFixed(1)} s of processor`;
  process.stdout.write(`${figures.padStart(48)}  ${TestRunner.getCurrentTest().name}\n`);
  expect((await ask(shop.url, '/api/health')).status).toBe(200);
  await nginx.restart();
  for (const [name, most] of Object.entries(CAPS)) expect(total(name), name).toBeLessThanOrEqual(most);
});

/** Sends the start of a request and no more. Gives the answer's status, if there is one, once NGINX hangs up. */
function stall(start, localAddress?) {
  const socket = connect({ host: '127.0.0.1', port: Number(new URL(shop.url).port), localAddress });
  onTestFinished(() => void socket.destroy());
  let status: number | undefined;
  socket.once('data', (bytes) => {
    status = Number(bytes.toString('latin1', 9, 12));
    socket.destroy();
  });
  socket.on('error', () => {}).write(start);
  return new Promise((resolve) => socket.on('close', () => resolve({ status })));
}

async function secondsFor(waiting) {
  const start = performance.now();
  await waiting;
  return (performance.now() - start) / 1000;
}

const announcing = (bytes) => `POST /api/auth HTTP/1.1\r\nHost: shop\r\nContent-Length: ${bytes}\r\n\r\n`;
/** Within five seconds. */
const about = (seconds) => expect.closeTo(seconds + 2, -1);

test('1,000 callers that fall silent in their headers are dropped after 15 seconds, and in their body after 30', async () => {
  const dropped = (start) => secondsFor(Promise.all(times(1000, () => stall(start))));
  const seconds = await Promise.all([dropped('GET /api/shop HTTP/1.1\r\nHost: '), dropped(`${announcing(1000)}{`)]);
  expect(seconds).toEqual([about(15), about(30)]);
});

const almostWhole = Buffer.from(announcing(MB) + ' '.repeat(MB - 1));

test('of 1,000 large bodies that one address leaves unfinished, 32 are waited for', async () => {
  expect(await statusesOf(1000, () => stall(almostWhole))).toEqual({ undefined: 32, 429: 968 });
});

test('of 2,000 from 100 addresses, 512 are, and shopping goes on', async () => {
  const statuses = statusesOf(2000, (index) => stall(almostWhole, `127.0.0.${1 + (index % 100)}`));
  await sleep(10_000);
  const headers = { 'content-type': 'application/json' };
  expect((await ask(shop.url, '/api/auth/guest', { method: 'POST', headers, body: '{}' })).status).toBe(200);
  expect((await ask(shop.url, '/api/cart', { method: 'DELETE' })).status).not.toBe(429);
  expect(await statuses).toEqual({ undefined: 512, 429: 1488 });
});

test.each(['/auth', '/images'])('a body for %s that never ends is cut off', async (path) => {
  const answer = await postEndlessly(shop, NOBODY, path, { type: MULTIPART, start: '', filler: 'x' });
  expect(answer.status).toBe(413);
});

test.each(['/api/shop', '/api/imports', '/sitemap.xml'])('a read of %s may not bring a body along', async (path) => {
  const start = `GET ${path} HTTP/1.1\r\nHost: shop\r\nTransfer-Encoding: chunked\r\n\r\nfffff\r\n${'x'.repeat(5000)}`;
  expect(await statusesOf(1000, () => stall(start))).toEqual({ 413: 1000 });
});

test('a header that never ends is cut off', async () => {
  expect(await stall(`GET /api/shop HTTP/1.1\r\nHost: ${'x'.repeat(10 * MB)}`)).toEqual({ status: 400 });
});

test('a frozen API is waited for 30 seconds, for a picture 60 and for an import 120', async () => {
  const api = shop.process('api-1');
  api.pause();
  const refusal = async (path) => expect((await ask(shop.url, path, { method: 'POST', body: '{}' })).status).toBe(503);
  const seconds = await Promise.all(
    ['/api/auth', '/api/images', '/api/imports'].map((path) => secondsFor(refusal(path))),
  ).finally(() => api.resume());
  expect(seconds).toEqual([about(30), about(60), about(120)]);
});
