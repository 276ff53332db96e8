import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { bytesOf } from '../sheets/sheet.ts';
import { collectGroups, groupRows } from './grouping.ts';

/** One row for each key. An empty key stands alone. */
async function group(keys, maxOpenBytes?) {
  const rows = keys.map((key, at) => ({ number: 2 * at + 1, cells: [key] }));
  const { groups, add } = collectGroups();
  for (const row of rows) if (row.cells[0]) add(row.cells[0], row);
  let readings = 0;
  async function* read() {
    readings++;
    yield* rows;
  }
  const products = await Array.fromAsync(groupRows(read, groups, maxOpenBytes), (product) => product.rows);
  return { rows, products, readings };
}

test('every product comes once and whole, however its rows are scattered and however little room there is', async () => {
  const keys = fc.array(fc.constantFrom('', 'a', 'b', 'c', 'd', 'e', 'f'), { maxLength: 30, size: 'max' });
  const isWhole = fc.asyncProperty(keys, fc.nat(2000), async (given, room) => {
    const { rows, products } = await group(given, room);
    const expected = Map.groupBy(rows, ({ cells, number }) => cells[0] || number).values();
    expect(products.sort((a, b) => a[0].number - b[0].number)).toEqual([...expected]);
  });
  await fc.assert(isWhole, { seed: 1 });
});

test('a file is read again only for the products that found no room', async () => {
  const roomForTwo = 4 * bytesOf({ number: 1, cells: ['a'] });
  expect((await group([...'aabbccddee'], roomForTwo)).readings).toBe(1);
  expect((await group([...'abcdeabcde'], roomForTwo)).readings).toBe(3);
});
