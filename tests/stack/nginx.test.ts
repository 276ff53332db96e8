import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { acceptsConnections } from '@securecart/local/processes/ports';
import { logPath } from '@securecart/local/processes/supervisor';
import type { Shop } from '@securecart/local/shop/shop';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { attachShop } from '../support/attached-shop.ts';
import { createProduct, drawPicture } from '../support/catalog.ts';
import { launchShop } from '../support/launched-shop.ts';
import { admin, customer } from '../support/people.ts';
import { ask, cookiesOf, expectProblem, expectSecurityHeaders } from './answers.ts';

const MB = 1024 * 1024;

let launched: Shop;
let shop: Awaited<ReturnType<typeof attachShop>>;
let owner: Awaited<ReturnType<typeof admin>>;

const get = (path, person?, headers = {}) =>
  ask(shop.url, path, { headers: { ...(person && cookiesOf(person)), ...headers } });
const scriptOf = (page, folder) => new RegExp(`"(${folder}/[^"]+\\.js)"`).exec(page.text)[1];
const logOf = (name) => readFileSync(logPath(launched.dataDir, name), 'utf8');

beforeAll(async () => {
  launched = await launchShop({ empty: true });
  shop = await attachShop(launched.dataDir);
  owner = await admin(shop);
});
afterAll(async () => {
  await shop?.ctx.close();
  await launched?.stop();
});

async function productWithPicture() {
  const product = await createProduct(shop);
  const png = await drawPicture().png().toBuffer();
  const { url } = await owner.must.upload(`/products/${product.id}/images`, png);
  return { product, url };
}

describe('pages', () => {
  test('a deep link gets the app, which is never cached unchecked', async () => {
    const [home, deep] = [await get('/'), await get('/products/a-mug?colour=red')];

    expect(deep).toMatchObject({ status: 200, text: home.text, headers: { 'cache-control': 'no-cache' } });
    expectSecurityHeaders(deep);
  });

  test('an address that has no page answers 404, with the app that says so', async () => {
    for (const [known, unknown, person] of [
      ['/Cart/', '/carts'],
      ['/products/a-mug', '/products/a-mug/more'],
      ['/admin/orders', '/admin/no-such-page', owner],
    ]) {
      const [page, missing] = [await get(known, person), await get(unknown, person)];
      expect([page.status, missing.status], unknown).toEqual([200, 404]);
      expect(missing).toMatchObject({ text: page.text, headers: { 'content-type': 'text/html; charset=utf-8' } });
      expectSecurityHeaders(missing);
    }
    expectProblem(await get('/_not-found/admin/index.html'), 404, 'NOT_FOUND');
    expectProblem(await ask(shop.url, '/cart', { method: 'DELETE' }), 405, 'METHOD_NOT_ALLOWED');
  });

  test('hashed files are compressed and cached for good, and a missing one is a 404 that is not', async () => {
    const sheet = /"(\/assets\/[^"]+\.css)"/.exec((await get('/')).text)[1];
    const answer = await get(sheet, undefined, { 'accept-encoding': 'gzip' });

    expect(answer.headers).toMatchObject({
      'content-type': 'text/css; charset=utf-8',
      'content-encoding': 'gzip',
      'cache-control': 'public, max-age=31536000, immutable',
    });
    expectSecurityHeaders(answer);
    expectProblem(await get('/assets/gone.js'), 404, 'NOT_FOUND');
  });

  test('the sitemap and robots.txt come from the API', async () => {
    expect((await get('/robots.txt')).text).toContain(`${shop.url}/sitemap.xml`);
    expect((await get('/sitemap.xml')).headers['content-type']).toBe('application/xml; charset=utf-8');
  });
});

describe('the admin', () => {
  test('its pages and code reach staff alone, however the path is spelt', async () => {
    const page = await get('/admin/orders', owner);
    const script = scriptOf(page, '/admin/assets');
    expect(page.headers['cache-control']).toBe('no-store');
    expect((await get(script, owner)).headers['cache-control']).toMatch(/^private/);

    const paths = [
      '/admin',
      '/admin/index.html',
      '/admin/no-such-page',
      script,
      `/${script}`,
      `/assets/..${script}`,
      script.replace('a', '%61'),
    ];
    for (const person of [undefined, await customer(shop)]) {
      for (const path of paths) {
        const answer = await get(path, person);
        expect(answer.status, path).toBe(302);
        expectSecurityHeaders(answer);
      }
    }
  });

  test('whoever is sent to sign in comes back to the same address, filters and all', async () => {
    const address = '/admin/orders?status=confirmed&sort=total&page=2';
    const signIn = new URL((await get(address)).headers.location, shop.url);

    expect([signIn.pathname, signIn.searchParams.get('next')]).toEqual(['/sign-in', address]);
  });
});

describe('media', () => {
  test("a listed product's picture is public; once unlisted it is for staff, even though NGINX has cached it", async () => {
    const { product, url } = await productWithPicture();
    const shown = await get(url);
    expect(shown.headers).toMatchObject({
      'content-type': 'image/webp',
      'cache-control': expect.stringMatching(/^public/),
    });
    expectSecurityHeaders(shown);

    await owner.must.put(`/products/${product.id}`, { listed: false });

    await expect.poll(async () => (await get(url)).status).toBe(401);
    expectProblem(await get(url), 401, 'NOT_SIGNED_IN');
    expect(await get(url, owner)).toMatchObject({
      bytes: shown.bytes,
      headers: { 'cache-control': 'private, no-cache' },
    });
  });

  test('cached pictures outlast storage, and the others get a 503', async () => {
    const [cached, uncached] = [await productWithPicture(), await productWithPicture()];
    await get(cached.url);

    await launched.process('storage').stop();
    onTestFinished(() => launched.process('storage').start());

    expect((await get(cached.url)).status).toBe(200);
    expectProblem(await get(uncached.url), 503, 'SERVICE_UNAVAILABLE');
  });

  test('nothing lists the bucket or writes to it', async () => {
    const { url } = await productWithPicture();

    for (const path of ['/media/', '/media/?list-type=2', '/media/securecart/', `${url}/`]) {
      expectProblem(await get(path), 404, 'NOT_FOUND');
    }
    expect((await get(`${url}?list-type=2&acl`)).headers['content-type']).toBe('image/webp');
    expectProblem(await ask(shop.url, url, { method: 'DELETE' }), 405, 'METHOD_NOT_ALLOWED');
    expect((await ask(shop.env.S3_URL, '/securecart/')).status).toBe(403);
  });
});

describe('the API', () => {
  test('its answers and refusals carry each security header once', async () => {
    expectSecurityHeaders(await get('/api/shop'));
    expectProblem(await get('/api/orders'), 401, 'NOT_SIGNED_IN');
  });

  test.each([
    ['/api/auth', 1 * MB],
    ['/api/products/0/images', 26 * MB],
    ['/api/images', 26 * MB],
    ['/api/imports', 201 * MB],
  ])('%s refuses more than %d bytes before they are sent', async (path, limit) => {
    const answer = await ask(shop.url, path, { method: 'POST', headers: { 'content-length': limit + 1 } });

    expectProblem(answer, 413, 'PAYLOAD_TOO_LARGE');
  });

  test.each(['/images', '/products/0/images', '/products/0/review/photo', '/imports'])(
    'an upload to %s may be larger than JSON, and reaches the API',
    async (path) => {
      const { status } = await shop.client().upload(path, Buffer.alloc(2 * MB));

      expect(status).toBe(401);
    },
  );

  test('one address may have 32 large bodies under way, and its small requests go on', async () => {
    const announcing = { method: 'POST', headers: { 'content-length': MB }, agent: false };
    const unfinished = Array.from({ length: 32 }, () => request(`${shop.url}/api/auth`, announcing));
    for (const each of unfinished) each.on('error', () => {}).write('{');
    onTestFinished(() => {
      for (const each of unfinished) each.destroy();
    });
    await Promise.all(unfinished.map(async (each) => once((await once(each, 'socket'))[0], 'connect')));
    const postLarge = () => ask(shop.url, '/api/auth', { method: 'POST', body: ' '.repeat(10_000) });

    await shop.client().must.post('/auth/guest', {});
    await expect.poll(async () => (await postLarge()).status).toBe(429);
    expectProblem(await postLarge(), 429, 'RATE_LIMITED');
    await shop.client().must.post('/auth/guest', {});
    await (await customer(shop)).must.delete('/auth');
    expect((await ask(shop.url, '/api/shop', { method: 'OPTIONS' })).status).not.toBe(429);
    expectProblem(await ask(shop.url, '/api/shop', { headers: { 'content-length': 2000 } }), 413, 'PAYLOAD_TOO_LARGE');
  });

  test('a request that NGINX cannot read gets a problem document too', async () => {
    expectProblem(await get('/api/%zz'), 400, 'MALFORMED_REQUEST');
    expectProblem(await get(`/api/products?q=${'a'.repeat(10_000)}`), 400, 'MALFORMED_REQUEST');
    expectProblem(await get('/api/shop', undefined, { cookie: 'a'.repeat(10_000) }), 400, 'MALFORMED_REQUEST');
  });

  test('metrics and the access checks are out of reach', async () => {
    expect((await fetch(shop.replicas[0].metricsUrl)).status).toBe(200);
    for (const path of ['/metrics', '/api/metrics', '/api/media/authorize', '/_access/staff', '/_errors/503']) {
      expectProblem(await get(path, owner), 404, 'NOT_FOUND');
    }
  });

  test('a forwarded address that the client made up is not believed', async () => {
    const forger = await admin(shop, { headers: { 'x-forwarded-for': '203.0.113.9', 'x-real-ip': '203.0.113.9' } });
    await forger.must.put('/settings', { tagline: 'Changed' });

    const { items } = await owner.must.get(`/audit-log?actorId=${forger.id}`);
    expect(items[0].ip).toBe('127.0.0.1');
  });

  test('the access log is JSON that holds the request id, and neither the query nor who asked', async () => {
    const sent = {
      'x-request-id': 'chosen-by-client',
      'user-agent': 'Private/1.0',
      referer: 'https://private.example',
    };
    const id = (await get('/api/products?q=private', undefined, sent)).headers['x-request-id'];

    await expect.poll(() => logOf('nginx')).toContain(id);
    const entries = logOf('nginx')
      .split('\n')
      .filter((line) => line.includes(id));
    expect(entries.map((line) => JSON.parse(line))).toMatchObject([
      { method: 'GET', path: '/api/products', status: '200' },
    ]);
    expect(id).toMatch(/^[0-9a-f]{32}$/);
    expect(logOf('nginx')).not.toMatch(/private|list-type|client:/i);
  });
});

describe('replicas', () => {
  const replicas = () => [launched.process('api-1'), launched.process('api-2')];

  test('restarting them one by one fails no request, not even a POST', async () => {
    const outcomes = new Set();
    let restarting = true;
    const shopper = async (client) => {
      while (restarting) outcomes.add((await client.post('/auth/guest', {})).status);
    };
    const shopping = Promise.all([shopper(shop.client()), shopper(shop.client())]);

    for (const replica of replicas()) await replica.restart();
    restarting = false;
    await shopping;

    expect([...outcomes]).toEqual([200]);
  });

  test('one that is stopping still answers on a connection that was idle, and then closes it', async () => {
    const [{ url }] = shop.replicas;
    const agent = new Agent({ keepAlive: true });
    onTestFinished(() => agent.destroy());
    await ask(url, '/api/health', { agent });

    const restarting = replicas()[0].restart();
    await expect.poll(() => acceptsConnections(Number(new URL(url).port))).toBe(false);

    expect(await ask(url, '/api/health', { agent })).toMatchObject({ status: 200, headers: { connection: 'close' } });
    await restarting;
  });

  test('with none left, the API and the admin answer 503, and the shop is back with the first', async () => {
    await Promise.all(replicas().map((replica) => replica.stop('SIGKILL')));

    const answer = await get('/api/products?q=private');
    expectProblem(answer, 503, 'SERVICE_UNAVAILABLE');
    expect(answer.headers['retry-after']).toBe('2');
    const page = await get('/admin', owner);
    expect(page).toMatchObject({ status: 503, text: expect.stringContaining('<h1>') });
    expectSecurityHeaders(page);
    expect(logOf('nginx')).not.toContain('private');

    await replicas()[0].start();
    expect((await get('/api/shop')).status).toBe(200);
  });
});
