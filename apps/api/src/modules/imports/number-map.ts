import { randomInt } from 'node:crypto';

/** Two halves of a fingerprint, and the value. */
const WIDTH = 3;
const FIRST_SLOTS = 1024;

/** Like `Map<string, number>`, for values from 1 to 2³² − 1. */
export interface NumberMap {
  get(key: string): number | undefined;
  set(key: string, value: number): void;
}

function hashOf(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) {
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca77);
    hash ^= hash >>> 13;
  }
  return hash >>> 0;
}

/**
 * For what an import must remember of every row. It keeps 64 bits of each key, outside the heap, where a `Map` would
 * keep the text: about 25 bytes for a key of any length. In a million keys, two are confused once in 30 million files.
 */
export function createNumberMap(): NumberMap {
  const seeds = [randomInt(2 ** 32), randomInt(2 ** 32)] as const;
  let table = new Uint32Array(FIRST_SLOTS * WIDTH);
  let size = 0;

  /** Where this fingerprint is, or else the free place where it belongs. */
  function find(high: number, low: number): number {
    let at = (low % (table.length / WIDTH)) * WIDTH;
    while (table[at + 2] !== 0 && (table[at] !== high || table[at + 1] !== low)) at = (at + WIDTH) % table.length;
    return at;
  }

  function put(high: number, low: number, value: number): void {
    const at = find(high, low);
    if (table[at + 2] === 0) size++;
    [table[at], table[at + 1], table[at + 2]] = [high, low, value];
  }

  function grow(): void {
    const old = table;
    [table, size] = [new Uint32Array(old.length * 2), 0];
    for (let at = 0; at < old.length; at += WIDTH) {
      if (old[at + 2] !== 0) put(old[at] as number, old[at + 1] as number, old[at + 2] as number);
    }
  }

  return {
    get: (key) => table[find(hashOf(key, seeds[0]), hashOf(key, seeds[1])) + 2] || undefined,
    set(key, value) {
      put(hashOf(key, seeds[0]), hashOf(key, seeds[1]), value);
      if (size * WIDTH > table.length * 0.75) grow();
    },
  };
}
