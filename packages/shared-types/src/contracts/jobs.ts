import Type, { type Static } from 'typebox';
import { defineContracts, Id, Nullable, OneOf, Page, pageQuery, Shape, SortBy, Timestamp } from './kit.ts';

export const FailedJob = Shape(
  {
    id: Id,
    name: Type.String({ examples: ['send-mail'] }),
    status: OneOf(['retrying', 'failed'], { description: 'A job that is retrying will be tried again by itself' }),
    attempts: Type.Integer({ examples: [3] }),
    error: Nullable(Type.String({ examples: ['No mail server is set up'] })),
    createdAt: Timestamp,
  },
  { title: 'FailedJob' },
);
export type FailedJob = Static<typeof FailedJob>;

export const jobsContracts = defineContracts('Jobs', {
  'GET /jobs/failed': {
    id: 'listFailedJobs',
    summary: 'List jobs whose last attempt failed',
    query: Shape({ status: Type.Optional(FailedJob.properties.status), sort: SortBy(), ...pageQuery }),
    response: Page(FailedJob),
  },
  'POST /jobs/{id}/retry': { id: 'retryJob', summary: 'Try a failed job again now' },
});
