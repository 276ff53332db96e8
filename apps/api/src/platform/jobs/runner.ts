import type { JobResult, JobWithMetadata } from 'pg-boss';
import type { Context } from '../context.ts';
import type { Job, JobData } from './index.ts';
import { QUEUE_NAMES, QUEUES } from './queues.ts';

export interface Attempt {
  jobId: string;
  /** No retry follows if this one fails. */
  isLast: boolean;
}

export interface Handler {
  job: Job<object>;
  cron?: string;
  run(ctx: Context, payload: object, attempt: Attempt): Promise<unknown>;
}

/** A job can run twice, if a worker dies before reporting it done, so `run` must be safe to repeat. */
export function handle<Payload extends object>(
  job: Job<Payload>,
  run: (ctx: Context, payload: Payload, attempt: Attempt) => Promise<unknown>,
): Handler {
  return { job, run };
}

/** Runs once at each time that `cron` names, however many workers there are. */
export function every(cron: string, name: string, run: (ctx: Context) => Promise<unknown>): Handler {
  return { job: { name, queue: 'upkeep' }, cron, run: (ctx) => run(ctx) };
}

export async function runJob(ctx: Context, handlers: Handler[], job: JobWithMetadata<JobData>): Promise<JobResult> {
  const { name, payload } = job.data;
  try {
    const handler = handlers.find((candidate) => candidate.job.name === name);
    if (!handler) throw new Error(`No handler for the job ${name}`);
    await handler.run(ctx, payload, { jobId: job.id, isLast: job.retryCount >= job.retryLimit });
    return { id: job.id, status: 'completed' };
  } catch (err) {
    ctx.log.warn({ err, job: name, jobId: job.id, attempt: job.retryCount + 1 }, 'A job failed');
    return { id: job.id, status: 'failed', output: { message: err instanceof Error ? err.message : String(err) } };
  }
}

export async function startWorking(ctx: Context, handlers: Handler[]): Promise<void> {
  const boss = await ctx.jobs.boss();
  for (const { job, cron } of handlers) {
    // The next run is its own retry.
    if (cron) await boss.schedule(job.queue, cron, { name: job.name, payload: {} }, { key: job.name, retryLimit: 0 });
  }
  for (const queue of QUEUE_NAMES) {
    const workerId = await boss.work(
      queue,
      {
        batchSize: QUEUES[queue].batch,
        burstWhenBatchFull: true,
        pollingIntervalSeconds: 0.5,
        includeMetadata: true,
        perJobResults: true,
      },
      (jobs: JobWithMetadata<JobData>[]) => Promise.all(jobs.map((job) => runJob(ctx, handlers, job))),
    );
    if (queue === 'imports') ctx.signals.on('import-queued', () => boss.notifyWorker(workerId));
  }
}
