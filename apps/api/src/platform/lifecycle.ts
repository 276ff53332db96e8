import { setFlagsFromString } from 'node:v8';
import { isOutage } from './outage.ts';
import { Problem } from './problem.ts';
import { UserError } from './user-error.ts';

const SHUTDOWN_LIMIT_MS = 25_000;

/** V8 would let the heap double between collections. `NODE_OPTIONS` does not take this flag. */
export const HEAP_GROWTH = '--heap-growing-percent=35';

export function limitHeapGrowth(): void {
  setFlagsFromString(HEAP_GROWTH);
}

/** Ends the process with a message for the operator, and with a stack only when the code is at fault. */
export function exitWith(error: unknown): never {
  if (error instanceof UserError || error instanceof Problem) console.error(error.message);
  else if (isOutage(error)) console.error(`A service that the shop needs is unreachable: ${(error as Error).message}`);
  else console.error(error);
  process.exit(1);
}

/** Lets work under way finish on SIGTERM or Ctrl-C. */
export function stopGracefully(stop: () => Promise<void>): void {
  let stopping = false;
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => {
      if (stopping) return;
      stopping = true;
      setTimeout(() => process.exit(1), SHUTDOWN_LIMIT_MS);
      stop().then(() => process.exit(0), exitWith);
    });
  }
}
