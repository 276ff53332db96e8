import type { Logger } from 'pino';
import { type Cache, createCache } from './cache.ts';
import type { Config } from './config.ts';
import { type Counters, createCounters } from './counters.ts';
import { createDatabase, type Database } from './database/index.ts';
import { createPool } from './database/pool.ts';
import { type Keys, openKeys } from './encryption/keys.ts';
import { createMasterKeys } from './encryption/master-keys.ts';
import { createJobs, type Jobs } from './jobs/index.ts';
import { createLog } from './log.ts';
import { createMailer, type Mailer } from './mailer.ts';
import { connectRedis, type RedisClient } from './redis.ts';
import { createSignals, type Signals } from './signals.ts';
import { createStorage, type Storage } from './storage.ts';

/** A database that hangs says nothing, so this is how long its callers wait for their 503. */
const API_QUERY_TIMEOUT_MS = 8000;

/** Everything outside the process that the shop's code depends on. */
export interface Context {
  config: Config;
  log: Logger;
  db: Database;
  redis: RedisClient;
  counters: Counters;
  signals: Signals;
  cache: Cache;
  keys: Keys;
  storage: Storage;
  mailer: Mailer;
  jobs: Jobs;
  databaseStats(): { queries: number; connections: number; waiting: number };
  close(): Promise<void>;
}

export async function openContext(config: Config, purpose: 'api' | 'worker' | 'command'): Promise<Context> {
  // A command's standard output is its report.
  const log = createLog(config.logLevel, purpose === 'command' ? 2 : 1);
  let queries = 0;
  const pool = createPool(config.database, {
    log,
    queryTimeoutMs: purpose === 'api' ? API_QUERY_TIMEOUT_MS : undefined,
    onQuery: () => queries++,
  });
  const db = createDatabase(pool);
  const keys = await openKeys(db, createMasterKeys(config.masterKey)).catch(async (error) => {
    await db.destroy();
    throw error;
  });
  const [redis, subscriber] = await Promise.all([connectRedis(config.redis, log), connectRedis(config.redis, log)]);
  const signals = await createSignals(redis, subscriber, `${config.redis.prefix}changes`);
  const jobs = createJobs(config.database, log, purpose === 'worker');
  const mailer = createMailer();

  return {
    config,
    log,
    db,
    redis,
    keys,
    jobs,
    mailer,
    counters: createCounters(redis),
    signals,
    cache: createCache(signals),
    storage: createStorage(config.s3),
    databaseStats: () => ({ queries, connections: pool.totalCount, waiting: pool.waitingCount }),
    async close() {
      await jobs.close();
      mailer.close();
      redis.disconnect();
      subscriber.disconnect();
      await db.destroy();
    },
  };
}
