import { isSupportedHash } from '@securecart/api/modules/credentials/password-hashes';
import { beforeAll, expect, test } from 'vitest';
import { admin, customer, newEmail, signIn } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { addressOf, FILE, MB, MULTIPART, part, postEndlessly, statusesOf, times, underCaps } from './capped.ts';

const shop = useShop();
let owner;
beforeAll(async () => {
  owner = await admin(shop);
});

const list = (count, item) => `[${Array.from({ length: count }, (_, index) => item(index))}]`;
const keys = (count) => `{${Array.from({ length: count }, (_, index) => `"k${index}":0`)}}`;

test.each([
  ['half a million levels of nesting', '/auth', '['.repeat(MB / 2) + ']'.repeat(MB / 2), 400],
  ['300,000 empty objects', '/auth', list(300_000, () => '{}'), 413],
  ['49,000 unknown fields', '/auth', keys(49_000), 400],
  ['a number of a million digits', '/auth', `{"login":${'9'.repeat(1_000_000)}}`, 400],
  ['an address of a million characters', '/auth/password-reset', `{"email":"${'a.'.repeat(500_000)}@"}`, 400],
  ['49,000 wrong lines of an order', '/orders/quote', `{"lines":${list(49_000, () => '{}')}}`, 400],
  ['49,000 ids that must differ', '/products', `{"categoryIds":${list(49_000, (index) => `"${index}"`)}}`, 400],
  ['24,000 objects that must differ', '/webhooks', `{"events":${list(24_000, (index) => `[${index}]`)}}`, 400],
  ['49,000 options of a variant', '/products', `{"variants":[{"options":${keys(49_000)}}]}`, 400],
])('JSON with %s is refused, ten at once', (_name, path, body, status) =>
  underCaps(shop, {}, async (api) => {
    expect(await statusesOf(10, () => owner.via(api).post(path, body))).toEqual({ [status]: 10 });
  }),
);

test.each([
  ['a JSON body', '/auth', { type: 'application/json', start: '"', filler: 'x' }],
  ['a picture', '/images', { type: MULTIPART, start: FILE, filler: 'x' }],
  ['an import', '/imports', { type: MULTIPART, start: FILE, filler: 'x' }],
  ['a field beside an upload', '/images', { type: MULTIPART, start: part('name="alt"'), filler: 'x' }],
  ['a row of fields', '/images', { type: MULTIPART, start: '', filler: `${part('name="alt"')}x\r\n` }],
  ["a part's header", '/images', { type: MULTIPART, start: '--edge\r\nName: ', filler: 'x' }],
  ['a preamble', '/images', { type: MULTIPART, start: '', filler: 'x' }],
])('%s that never ends is refused', (_name, path, stream) =>
  underCaps(shop, { cpuSeconds: path === '/imports' ? 8 : 1 }, async (api) => {
    expect((await postEndlessly(api, owner, path, stream)).status).toBeOneOf([400, 413]);
  }),
);

test('JSON may nest 16 levels and hold 50,000 values, and 50 wrong fields are named', () =>
  underCaps(shop, {}, async (api) => {
    const answerTo = async (body) => (await owner.via(api).post('/auth', body)).body;
    const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
    const bodies = [nested(16), nested(17), list(49_999, () => 0), list(50_000, () => 0)];
    const codes = (await Promise.all(bodies.map(answerTo))).map(({ code }) => code);
    expect(codes).toEqual(['VALIDATION_FAILED', 'MALFORMED_REQUEST', 'VALIDATION_FAILED', 'PAYLOAD_TOO_LARGE']);
    expect((await answerTo(keys(100))).errors).toHaveLength(50);
  }));

test('ten fields of 16 kB beside an upload are read and judged, and eleven are not', () =>
  underCaps(shop, {}, async (api) => {
    const codeWith = async (count, length) => {
      const fields = Object.fromEntries(times(count, (index) => [`note${index}`, 'x'.repeat(length)]));
      return (await owner.via(api).upload('/imports', 'Name,Price', { fields })).body.code;
    };
    expect([await codeWith(10, 16_384), await codeWith(11, 1)]).toEqual(['VALIDATION_FAILED', 'MALFORMED_REQUEST']);
  }));

test('while the database is blocked, a query is waited for 8 seconds and a connection 14', () =>
  underCaps(shop, {}, (api) =>
    shop.db.transaction().execute(async (tx) => {
      await tx.executeQuery({ sql: 'lock table product_counts', parameters: [], query: { kind: 'RawNode' } });
      const start = performance.now();
      const seconds = await Promise.all(
        times(200, async (index) => {
          expect((await shop.client().via(api).get(`/products?visitor=${index}`)).status).toBe(503);
          return Math.floor((performance.now() - start) / 1000);
        }),
      );
      // Those who got a connection when the first gave up wait for their own query.
      expect(new Set(seconds)).toEqual(new Set([8, 14, 16]));
    }),
  ));

test('a header or an address of 100 kB is refused', () =>
  underCaps(shop, {}, async (api) => {
    const long = 'x'.repeat(100_000);
    expect((await owner.via(api).get('/shop', { 'accept-language': long })).status).toBe(431);
    expect((await owner.via(api).get(`/products?q=${long}`)).status).toBe(431);
  }));

test('of 600 sign-ins from as many addresses, those that find the queue for hashing full get a 429', () =>
  underCaps(shop, { cpuSeconds: 20 }, async (api) => {
    const guess = (index) => {
      const stranger = shop.client({ ip: addressOf(index) }).via(api);
      return signIn(stranger, { email: newEmail(), password: 'x'.repeat(1024) });
    };
    expect(Object.keys(await statusesOf(600, guess))).toEqual(['401', '429']);
  }));

test.each([
  // Up to three are checked at once, on a machine with six cores or more.
  ['Argon2', `$argon2id$v=19$m=299999,t=10,p=1$${'A'.repeat(22)}$${'A'.repeat(43)}`, 1150],
  ['bcrypt', `$2b$14$${'a'.repeat(53)}`, 320],
  ['phpass', `$P$G${'a'.repeat(30)}`, 320],
])('the costliest imported %s hash is checked for five callers', async (_name, hash, megabytes) => {
  expect(isSupportedHash(hash)).toBe(true);
  const person = await customer(shop);
  await shop.sql(`update passwords set hash = '${hash}' where user_id = '${person.id}'`);
  await underCaps(shop, { megabytes, cpuSeconds: 20 }, async (api) => {
    expect(await statusesOf(5, () => signIn(shop.client().via(api), person))).toEqual({ 401: 5 });
  });
});

test('an imported hash that costs one step more is not taken', () => {
  const argon2 = (costs) => `$argon2id$v=19$${costs},p=1$${'A'.repeat(22)}$${'A'.repeat(43)}`;
  const hashes = [
    argon2('m=300000,t=10'),
    argon2('m=299999,t=11'),
    `$2b$15$${'a'.repeat(53)}`,
    `$P$H${'a'.repeat(30)}`,
  ];
  expect(hashes.filter(isSupportedHash)).toEqual([]);
});
