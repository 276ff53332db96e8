import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createNumberMap } from './number-map.ts';

test('it answers as a Map does', () => {
  const key = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom('a', '\0'), maxLength: 4 }));
  const entries = fc.array(fc.tuple(key, fc.integer({ min: 1, max: 2 ** 32 - 1 })));
  const agrees = fc.property(entries, (pairs) => {
    const [map, model] = [createNumberMap(), new Map()];
    for (const [name, value] of pairs) {
      expect(map.get(name)).toBe(model.get(name));
      map.set(name, value);
      model.set(name, value);
    }
  });
  fc.assert(agrees, { seed: 1 });
});

test('it keeps 50,000 keys apart that differ in one character', () => {
  const map = createNumberMap();
  const numbers = Array.from({ length: 50_000 }, (_, at) => at + 1);
  for (const number of numbers) map.set(`SKU-${number}`, number);
  expect(numbers.filter((number) => map.get(`SKU-${number}`) !== number || map.get(`SKU+${number}`))).toEqual([]);
});
