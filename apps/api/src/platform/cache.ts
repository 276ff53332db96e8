import { LRUCache } from 'lru-cache';
import type { Signals } from './signals.ts';

/** Counted from when a read begins. It alone keeps the promise of one second; invalidation only hurries it. */
const LIFETIME_MS = 750;
const MAX_ENTRIES = 5000;
const MAX_BYTES = 24 * 2 ** 20;

/** Each process's short memory of what it read. */
export interface Cache {
  /** Callers that ask for the same key at once share one read. */
  get<Value>(key: string, read: () => Promise<Value>): Promise<Value>;
  /**
   * For a read that runs on the caller's transaction, and is shared only once it has succeeded. Until then it may be
   * behind a write that fails, or that waits for a lock which the next caller holds.
   */
  getInTransaction<Value>(key: string, read: () => Promise<Value>): Promise<Value>;
  /** Forgets everything, here at once and on the other replicas as soon as they hear of it. */
  invalidate(): Promise<void>;
}

interface Entry {
  value: Promise<unknown>;
  isRead: boolean;
  expiresAt: number;
}

export function createCache(signals: Signals): Cache {
  const entries = new LRUCache<string, Entry>({ max: MAX_ENTRIES, maxSize: MAX_BYTES });
  signals.on('shop-changed', () => entries.clear());

  function fresh(key: string): Entry | undefined {
    const entry = entries.get(key);
    return entry && entry.expiresAt > performance.now() ? entry : undefined;
  }

  function get<Value>(key: string, read: () => Promise<Value>): Promise<Value> {
    const known = fresh(key);
    if (known) return known.value as Promise<Value>;

    const entry = { expiresAt: performance.now() + LIFETIME_MS, isRead: false, value: read() };
    entries.set(key, entry, { size: key.length });
    entry.value.then(
      (value) => {
        const size = key.length + (Buffer.isBuffer(value) ? value.length : 0);
        if (entries.peek(key) === entry) entries.set(key, { ...entry, isRead: true }, { size });
      },
      () => entries.peek(key) === entry && entries.delete(key),
    );
    return entry.value;
  }

  return {
    get,
    getInTransaction: (key, read) => (fresh(key)?.isRead === false ? read() : get(key, read)),
    async invalidate() {
      entries.clear();
      await signals.send('shop-changed');
    },
  };
}
