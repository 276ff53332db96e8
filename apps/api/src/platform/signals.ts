import type { RedisClient } from './redis.ts';

type Signal = 'shop-changed' | 'import-queued';

/** Hints between processes. One can be lost, so it may only hurry what would happen anyway. */
export interface Signals {
  send(signal: Signal): Promise<void>;
  on(signal: Signal, listener: () => void): void;
}

export async function createSignals(
  publisher: RedisClient,
  subscriber: RedisClient,
  channel: string,
): Promise<Signals> {
  const subscribe = () => subscriber.subscribe(channel).catch(() => {});
  subscriber.on('ready', subscribe);
  await subscribe();

  return {
    async send(signal) {
      await publisher.publish(channel, signal).catch(() => {});
    },
    on(signal, listener) {
      subscriber.on('message', (_channel, message) => message === signal && listener());
    },
  };
}
