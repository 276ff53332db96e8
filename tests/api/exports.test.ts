import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { createProduct, drawPicture } from '../support/catalog.ts';
import { importFile } from '../support/imports.ts';
import { ADDRESS, openForOrders, paidOrder } from '../support/orders.ts';
import { admin, customer } from '../support/people.ts';
import { ownShop, useShop } from '../support/shop.ts';

const shop = useShop();
let owner;
beforeAll(async () => {
  owner = await openForOrders(shop, { shipping: 400 });
});

const rowsOf = async (path) => parse(await owner.must.get(path), { bom: true, columns: true });

async function catalogueOf(client) {
  const { items } = await client.must.get('/products?sort=name');
  const products = await Promise.all(items.map(({ id }) => client.must.get(`/products/${id}`)));
  const without = ['id', 'imageId', 'images', 'version', 'createdAt', 'updatedAt'];
  return JSON.parse(JSON.stringify(products, (key, value) => (without.includes(key) ? undefined : value)));
}

test('the products, imported into an empty shop, are the same catalogue', async () => {
  const parent = await owner.must.post('/categories', { name: 'Pots, pans' });
  const child = await owner.must.post('/categories', { name: 'Size > 20', parentId: parent.id });
  const pan = await createProduct(shop, {
    name: '=Pan "Große" 鍋',
    description: '<p>Fry &amp; serve;\n<strong>hot</strong></p>',
    categoryIds: [child.id],
    taxClass: 'reduced',
    variants: [
      {
        sku: '-007',
        price: 180_000,
        compareAtPrice: 199_999,
        stock: 0,
        weightGrams: 1800,
        options: { Size: '+S', Lid: 'no' },
      },
      { price: 5, options: { Size: 'M', Lid: 'yes' } },
    ],
  });
  await createProduct(shop, {
    name: 'Draft',
    slug: 'not-yet',
    listed: false,
    description: '1 < 2',
    price: 0,
    stock: 3,
  });
  for (const alt of ['Top', 'Side', 'Base'])
    await owner.must.upload(`/products/${pan.id}/images`, await drawPicture().png().toBuffer(), { fields: { alt } });

  const { headers, body: file } = await owner.get('/exports/products');
  expect(headers.get('content-disposition')).toMatch(/^attachment; filename="products-.*\.csv"$/);
  expect([file.toString('hex', 0, 3), file.includes('\r\n')]).toEqual(['efbbbf', true]);
  const rows = await rowsOf('/exports/products');
  expect(rows.flatMap(Object.values).filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  expect(rows.map((row) => row['Image alt text'])).toEqual(['Top', 'Side', 'Base', '']);

  const empty = await ownShop();
  const other = await admin(empty);
  expect(await importFile(empty, other, file, '?images=false')).toMatchObject({ created: 2, problems: [] });
  expect(await catalogueOf(other)).toEqual(await catalogueOf(owner));
  expect(await importFile(shop, owner, file)).toMatchObject({ unchanged: 2, problems: [] });
});

test('orders have a row for each line, and their own totals once', async () => {
  const lines = [await createProduct(shop), await createProduct(shop)].map(({ variantId }) => ({
    variantId,
    quantity: 2,
  }));
  const { order, buyer } = await paidOrder(shop, { lines, shippingAddress: { ...ADDRESS, name: '@SUM(A1)' } });
  expect(await rowsOf('/exports/orders')).toMatchObject([
    {
      Number: String(order.number),
      Status: 'confirmed',
      'Item total': '20.00',
      Total: '44.00',
      Email: buyer.email,
      Name: "'@SUM(A1)",
    },
    { Number: String(order.number), 'Item total': '20.00', Total: '' },
  ]);
  expect(await rowsOf(`/exports/orders?to=${order.createdAt}`)).toEqual([]);
  expect(await rowsOf(`/exports/orders?from=${order.createdAt}`)).toHaveLength(2);
  expect(await rowsOf(`/exports/orders?q=${order.number}&status=${order.status}`)).toHaveLength(2);
  for (const filter of ['status=cancelled', 'flagged=true', 'q=1'])
    expect(await rowsOf(`/exports/orders?${filter}`)).toEqual([]);
  const { items } = await owner.must.get('/audit-log?action=exportOrders&limit=1');
  expect(items[0].details).toEqual({ fields: ['q'] });
});

test('customers come in as many batches as it takes, and the download is audited', async () => {
  const shopper = await customer(shop, { forename: '=1+1' });
  await shopper.must.post('/users/self/addresses', ADDRESS);
  await importFile(
    shop,
    owner,
    ['Email,Name', ...Array.from({ length: 600 }, (_, at) => `n${at}@example.com,Sam Example`)].join('\n'),
  );

  const rows = await rowsOf('/exports/customers');
  expect(new Set(rows.map((row) => row.Email)).size).toBe(601);
  expect(rows[0]).toMatchObject({ Email: shopper.email, 'First name': "'=1+1", 'Postal code': 'N1 9GU' });
  expect((await owner.must.get('/audit-log?action=exportCustomers')).items).toMatchObject([{ actorId: owner.id }]);
});
