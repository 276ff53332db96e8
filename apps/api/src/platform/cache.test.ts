import { afterEach, expect, test, vi } from 'vitest';
import { createCache } from './cache.ts';

/** A Redis that loses every invalidation. */
const deaf = { send: async () => {}, on() {} };
const newCache = () => createCache(deaf);

afterEach(() => vi.useRealTimers());

test('callers that ask at once share one read', async () => {
  const [cache, read] = [newCache(), vi.fn(async () => 'value')];
  expect(await Promise.all([cache.get('key', read), cache.get('key', read)])).toEqual(['value', 'value']);
  expect(read).toHaveBeenCalledOnce();
});

test('a read in a transaction is shared only once it has succeeded', async () => {
  const [cache, slow] = [newCache(), Promise.withResolvers()];
  const first = cache.getInTransaction('key', () => slow.promise);
  expect(await cache.getInTransaction('key', async () => 'own')).toBe('own');
  slow.resolve('first');
  await first;
  expect(await cache.getInTransaction('key', async () => 'own')).toBe('first');
});

test('nothing is served a second after its read began, even if no invalidation arrives', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const cache = newCache();
  await cache.get('key', async () => {
    vi.advanceTimersByTime(600);
    return Buffer.from('old');
  });
  vi.advanceTimersByTime(399);
  expect(await cache.get('key', async () => 'new')).toBe('new');
});

test('a read that was under way during an invalidation is not kept', async () => {
  const [cache, slow] = [newCache(), Promise.withResolvers()];
  const before = cache.get('key', () => slow.promise);
  await cache.invalidate();
  slow.resolve(Buffer.from('old'));
  await before;
  expect(await cache.get('key', async () => 'new')).toBe('new');
});

test('a failure is not kept', async () => {
  const cache = newCache();
  await expect(cache.get('key', () => Promise.reject(new Error('down')))).rejects.toThrow('down');
  expect(await cache.get('key', async () => 'up')).toBe('up');
});

test('memory is bounded: the oldest answers make room', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  const [cache, megabyte] = [newCache(), Buffer.alloc(2 ** 20)];
  for (let page = 0; page < 100; page++) await cache.get(`page ${page}`, async () => megabyte);
  expect(await cache.get('page 99', async () => 'read again')).toBe(megabyte);
  expect(await cache.get('page 70', async () => 'read again')).toBe('read again');
});
