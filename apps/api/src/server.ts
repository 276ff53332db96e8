import { buildApp } from './app.ts';
import { drain } from './http/drain.ts';
import { loadConfig } from './platform/config.ts';
import { openContext } from './platform/context.ts';
import { exitWith, limitHeapGrowth, stopGracefully } from './platform/lifecycle.ts';

/** Long enough to have answered the first health check. */
const PRELOAD_AFTER_MS = 500;

/** These load on first use, which keeps the start short. The first picture and order should not wait for them. */
async function preload(): Promise<void> {
  await import('minio');
  await import('pg-boss');
}

async function main(): Promise<void> {
  const config = loadConfig();
  const ctx = await openContext(config, 'api');
  const metrics =
    config.metricsPort === undefined
      ? undefined
      : await (await import('./platform/metrics.ts')).serveMetrics(ctx, config.metricsPort, 'api');
  const app = await buildApp(ctx, metrics);
  app.addHook('preClose', () => drain(app.server));
  await app.listen({ host: config.host, port: config.port, backlog: 4096 });
  limitHeapGrowth();
  setTimeout(() => preload().catch(exitWith), PRELOAD_AFTER_MS).unref();

  stopGracefully(async () => {
    await app.close();
    metrics?.close();
    await ctx.close();
  });
}

// Not awaited: in the bundle, modules that load later import this one, and would wait for it for ever.
main().catch(exitWith);
