import { loadConfig } from './platform/config.ts';
import { openContext } from './platform/context.ts';
import { importFolder } from './platform/folder.ts';
import { type Handler, startWorking } from './platform/jobs/runner.ts';
import { exitWith, limitHeapGrowth, stopGracefully } from './platform/lifecycle.ts';

export async function loadHandlers(): Promise<Handler[]> {
  return (await importFolder<Handler[]>(new URL('./jobs/', import.meta.url))).flat();
}

async function main(): Promise<void> {
  const config = loadConfig();
  const ctx = await openContext(config, 'worker');
  // It would load on first use, and keep an import waiting.
  await import('minio');
  await startWorking(ctx, await loadHandlers());
  const metrics =
    config.metricsPort === undefined
      ? undefined
      : await (await import('./platform/metrics.ts')).serveMetrics(ctx, config.metricsPort, 'worker');
  limitHeapGrowth();
  ctx.log.info('The worker is running');

  stopGracefully(async () => {
    metrics?.close();
    await ctx.close();
  });
}

if (import.meta.main) await main().catch(exitWith);
