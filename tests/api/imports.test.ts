import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { verifyStock } from '@securecart/api/modules/stock/verify';
import sharp from 'sharp';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { importFile, problemsOf } from '../support/imports.ts';
import { admin, customer, signIn, staff } from '../support/people.ts';
import { startReceiver } from '../support/receiver.ts';
import { useShop } from '../support/shop.ts';

const shop = useShop({ env: { OUTBOUND_ALLOWED_HOSTS: '127.0.0.1' } });
let owner;
beforeAll(async () => {
  owner = await admin(shop);
});

const run = (content, query) => importFile(shop, owner, content, query);
const product = (slug) => owner.must.get(`/products/${slug}`);

async function runAgain(id, choices) {
  await owner.must.post(`/imports/${id}/run`, choices);
  await shop.runJobs();
  return owner.must.get(`/imports/${id}`);
}

test('a dry run changes nothing; its columns can be corrected, and then it is confirmed', async () => {
  const unknown = await run('Tuote;Hinta;Ryhmä\nKuksa;24,90;Retkeily\n', '?dryRun=true');
  expect(unknown).toMatchObject({ status: 'failed', canRun: true, problems: [{ code: 'MISSING_COLUMN' }] });
  expect(unknown.columns[1]).toEqual({ index: 1, header: 'Hinta', field: null, sample: '24,90' });

  const mapping = ['name', 'price', 'categories'].map((field, index) => ({ index, field }));
  expect(await runAgain(unknown.id, { dryRun: true, mapping })).toMatchObject({
    status: 'done',
    created: 1,
    preview: [{ name: 'Kuksa', price: 2490 }],
  });
  expect((await owner.get('/products/kuksa')).status).toBe(404);
  expect((await owner.must.get('/categories')).items).toEqual([]);

  expect(await runAgain(unknown.id, {})).toMatchObject({ dryRun: false, created: 1, canRun: false });
  expect((await product('kuksa')).categories).toMatchObject([{ name: 'Retkeily' }]);
  expect((await owner.post(`/imports/${unknown.id}/run`, {})).body.code).toBe('IMPORT_FILE_GONE');
});

test('a misspelt dry run is refused, and not taken for a real one', async () => {
  const { body } = await owner.upload('/imports?dryrun=true', 'Name,Price\nSieve,4\n', { fileName: 'upload.csv' });
  expect(body.errors).toEqual([{ field: 'dryrun', code: 'UNKNOWN_FIELD' }]);
});

describe('importing again', () => {
  test('updates by handle or SKU, and an absent column changes nothing', async () => {
    await run(
      'Handle,Name,Description,Option1 name,Option1 value,SKU,Price,Stock\ncap,Cap,Cotton,Size,S,CAP-S,10,5\ncap,,,,M,CAP-M,11,6\n',
    );
    const before = await product('cap');

    expect(await run('SKU,Stock\nCAP-S,9\nCAP-M,\n')).toMatchObject({
      changed: 1,
      products: 1,
      variants: 2,
      problems: [],
    });
    expect(await run('Handle,Name\ncap,Summer cap\n')).toMatchObject({ changed: 1, problems: [] });
    expect(await product('cap')).toMatchObject({
      id: before.id,
      slug: 'cap',
      name: 'Summer cap',
      description: 'Cotton',
      variants: [{ ...before.variants[0], stock: 9, lowStock: false }, before.variants[1]],
    });
    expect(problemsOf(await run('Handle,Price\ncap,12\n'))).toEqual(['2 SKU WHICH_VARIANT']);
    expect(await verifyStock(shop.db)).toEqual([]);
  });

  test('a sheet of only names updates by name, but never a namesake with another SKU', async () => {
    await run('Name,Price\nC book,5\nC++ book,6\n');
    expect(await run('Name,Price\nC++ book,7\nC book,5\n')).toMatchObject({ created: 0, changed: 1, unchanged: 1 });
    await run('Name,SKU,Price\nBowl,B-1,5\n');
    expect(await run('Name,SKU,Price\nBowl,B-2,6\n')).toMatchObject({ created: 1 });
  });
});

test('a product with one bad row is not imported at all', async () => {
  const result = await run('Handle,Name,Option1 name,Option1 value,Price\nsock,Sock,Size,S,3\nsock,,,M,free\n');
  expect([result.skipped, problemsOf(result)]).toEqual([1, ['3 Price NOT_A_NUMBER']]);
  expect((await owner.get('/products/sock')).status).toBe(404);
});

test('a choice that is sent beside the file, and not in the query, stops the import', async () => {
  const parts = [
    ['dryRun', 'true'],
    ['file', new Blob(['Name,Price\nSieve,4'])],
  ];
  for (const order of [parts, parts.toReversed()]) {
    const form = new FormData();
    for (const [name, value] of order) form.append(name, value);
    expect((await owner.post('/imports', form)).body.errors).toMatchObject([
      { field: 'dryRun', code: 'UNKNOWN_FIELD' },
    ]);
  }
  await shop.runJobs();
  expect((await owner.get('/products/sieve')).status).toBe(404);
});

test('a product with too many rows is refused, not cut short', async () => {
  const result = await run(`Handle,Name,Price,Image\nkite,Kite,3,\n${'kite,,,\n'.repeat(2000)}`);
  expect([result.skipped, problemsOf(result)]).toEqual([1, ['2 null PRODUCT_TOO_LONG']]);
});

test('a row never overwrites what an earlier batch of its file has made', async () => {
  const between = Array.from({ length: 1000 }, (_, at) => `,Tack ${at},,1`);
  const pairs = [
    [',Basin,,1', ',Basin,BASIN-2,2'],
    ['My Flask,Flask,F-1,1', 'my-flask,Flask,F-2,2'],
    [',Urn,U-1,1', 'urn,Urn,U-2,2'],
    ['pail-a,Pail,,1', ',Pail,,2'],
  ];
  const rows = [...pairs.map(([first]) => first), ...between, ...pairs.map(([, second]) => second)];
  const result = await run(['Handle,Name,SKU,Price', ...rows].join('\n'));
  expect(result).toMatchObject({ created: 1005, changed: 0, skipped: 3 });
  expect(problemsOf(result)).toEqual(['1007 Handle REPEATED', '1008 Handle REPEATED', '1009 Name REPEATED']);
});

test('an interrupted import is finished from where it stopped', async () => {
  const rows = Array.from({ length: 1100 }, (_, at) => `Peg ${at},PEG-${at},1,4`);
  await shop.sql("alter table products add constraint interruption check (name <> 'Peg 1050')");
  const { id } = await owner.must.upload('/imports', ['Name,SKU,Price,Stock', ...rows].join('\n'));
  while ((await shop.tryJobs({ includeDelayed: true })).length > 0);
  expect(await owner.must.get(`/imports/${id}`)).toMatchObject({
    status: 'failed',
    products: 1000,
    rowsDone: 1000,
    rowsTotal: 1100,
    problems: [{ code: 'INTERRUPTED' }],
  });

  await shop.sql('alter table products drop constraint interruption');
  expect(await runAgain(id, {})).toMatchObject({ status: 'done', created: 1100, problems: [], problemCount: 0 });
  expect((await shop.client().must.get('/products?q=peg')).total).toBe(1100);
});

test('pictures are fetched once, and one that fails is reported without failing its product', async () => {
  const png = (background) =>
    sharp({ create: { width: 8, height: 8, channels: 3, background } })
      .png()
      .toBuffer();
  const bodies = { '/red.png': await png('red'), '/blue.png': await png('blue'), '/text.png': 'not a picture' };
  const { url, requests } = await startReceiver(({ path }) => ({
    status: bodies[path] ? 200 : 404,
    body: bodies[path],
  }));
  const file = `Handle,Title,Option1 Name,Option1 Value,Variant Price,Image Src,Image Position,Image Alt Text,Variant Image
kite,Kite,Colour,Red,9,${url}/red.png,2,Red kite,${url}/red.png
kite,,,,,${url}/blue.png,1,Blue kite,
kite,,,,,${url}/gone.png,,,
kite,,,,,${url}/text.png,,,
kite,,,,,kite.png,,,`;

  const result = await run(file);
  expect(result).toMatchObject({ status: 'done', products: 1, picturesPending: 0 });
  expect(problemsOf(result)).toEqual([4, 5, 6].map((row) => `${row} Image Src PICTURE_FAILED`));
  const { images, variants } = await product('kite');
  expect([images.map(({ alt }) => alt), variants[0].imageId]).toEqual([['Blue kite', 'Red kite'], images[1].id]);

  await run(file);
  expect((await product('kite')).images).toEqual(images);
  expect(requests.filter(({ path }) => path === '/red.png')).toHaveLength(1);
});

describe('customers', () => {
  const bcrypt = '$2b$04$N2U44Gfu6sqXtzwMQ9cJvuZJF5xrVKL7gC1EL1rx1EA08BL/5vK0.';

  test('keep their passwords and addresses, and no account is overwritten', async () => {
    const existing = await customer(shop);
    const result =
      await run(`First Name,Last Name,Email,Default Address Address1,Default Address City,Default Address Province Code,Default Address Country Code,Default Address Zip,Password hash
Ada,Example,Ada@Example.com,1 Main St,Boston,MA,US,'02134,${bcrypt}
Bo,Example,bo@example.com,2 Main St,Boston,MA,US,nope,plain text
,,not-an-address,,,,,,
Eve,Example,${existing.email},,,,,,${bcrypt}`);
    expect(result).toMatchObject({ kind: 'customers', customers: 2, skipped: 1, unchanged: 1, preview: [] });
    expect(problemsOf(result)).toEqual([
      '3 Password hash HASH_UNKNOWN',
      '3 Default Address Zip ADDRESS_LEFT_OUT',
      '4 Email INVALID_VALUE',
      '5 null ACCOUNT_EXISTS',
    ]);

    const ada = shop.client();
    expect((await signIn(ada, { email: 'ada@example.com', password: 'from the old shop' })).status).toBe(200);
    expect((await ada.must.get('/users/self/addresses')).items).toMatchObject([
      { name: 'Ada Example', postalCode: '02134' },
    ]);
    expect((await signIn(shop.client(), existing)).status).toBe(200);
  });

  test('have their file kept encrypted, and deleted once read', async () => {
    const { id } = await run('Email,Name\nhidden@example.com,Hidden Example\n', '?dryRun=true');
    const part = `imports/${id}/0`;
    expect((await buffer(await shop.ctx.storage.get(part))).includes('hidden@')).toBe(false);
    await runAgain(id, {});
    expect(await shop.ctx.storage.exists(part)).toBe(false);
  });

  test('are not for staff to import or to see', async () => {
    const [clerk, file] = [await staff(shop), 'Email,Name\nclerk@example.com,Some Example\n'];
    expect(await importFile(shop, clerk, file)).toMatchObject({
      status: 'failed',
      problems: [{ code: 'CUSTOMERS_FORBIDDEN' }],
    });
    expect((await clerk.get(`/imports/${(await run(file, '?dryRun=true')).id}`)).status).toBe(404);
  });
});

test('a file that was never confirmed goes after a day, and its report after a month', async () => {
  const { id } = await run('Name,Price\nLadle,4\n', '?dryRun=true');
  const age = async (days) => {
    await shop.sql(`update imports set created_at = now() - interval '${days} days' where id = '${id}'`);
    await shop.runScheduled('forget-old-imports');
    return owner.get(`/imports/${id}`);
  };
  expect([(await age(2)).body.canRun, await shop.ctx.storage.exists(`imports/${id}/0`)]).toEqual([false, false]);
  expect((await age(31)).status).toBe(404);
});

test('a file past the limit is refused before it is read', async () => {
  const headers = {
    cookie: [...owner.cookies].map((pair) => pair.join('=')).join('; '),
    'x-csrf-token': owner.state.csrfToken,
    'content-type': 'multipart/form-data; boundary=x',
    'content-length': 201 * 2 ** 20,
  };
  const { promise, resolve } = Promise.withResolvers();
  const upload = request(`${shop.url}/api/imports`, { method: 'POST', headers }, resolve).on('error', () => {});
  upload.flushHeaders();
  expect((await promise).statusCode).toBe(413);
  upload.destroy();
});

test('the command previews and imports without a worker, and exits with 1 for a bad row', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'securecart-import-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'list.csv');
  await writeFile(file, 'Name,Hinta\nWhisk,4\nSieve,?\n');

  const dry = await shop.command(['import', file, '--dry-run', '--column', '2=price']);
  expect(dry).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/row 3, Hinta: "\?" is not a number.*Would import 1 products/s),
  });
  await writeFile(file, 'Name,Price\nWhisk,4\n');
  const real = await shop.command(['import', file, '--json']);
  expect([real.code, JSON.parse(real.stdout).created]).toEqual([0, 1]);
});
