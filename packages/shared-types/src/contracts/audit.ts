import Type, { type Static } from 'typebox';
import { defineContracts, Id, Nullable, Page, pageQuery, Shape, SortBy, Timestamp } from './kit.ts';

export const AuditEntry = Shape(
  {
    id: Id,
    at: Timestamp,
    action: Type.String({
      description: 'A security event, or the id of the operation that staff called',
      examples: ['changeSettings'],
    }),
    actorId: Nullable({ ...Id, description: 'Null for a stranger, a job or a command' }),
    actorEmail: Nullable(
      Type.String({ description: 'Null once the account is erased', examples: ['owner@example.com'] }),
    ),
    tokenId: Nullable({ ...Id, description: 'The API token that was used' }),
    targetId: Nullable(Type.String()),
    details: Type.Unsafe<Record<string, string | number | boolean | string[]>>({
      type: 'object',
      additionalProperties: true,
    }),
    ip: Nullable(Type.String({ examples: ['203.0.113.7'] })),
  },
  { title: 'AuditEntry' },
);
export type AuditEntry = Static<typeof AuditEntry>;

export const auditContracts = defineContracts('Audit log', {
  'GET /audit-log': {
    id: 'listAuditEntries',
    summary: 'List audit entries',
    query: Shape({
      ...pageQuery,
      action: Type.Optional(Type.String({ maxLength: 100 })),
      actorId: Type.Optional(Id),
      targetId: Type.Optional(Type.String({ maxLength: 200 })),
      from: Type.Optional({ ...Timestamp, description: 'At or after' }),
      to: Type.Optional({ ...Timestamp, description: 'Before' }),
      sort: SortBy(),
    }),
    response: Page(AuditEntry),
  },
  'GET /audit-log/actions': {
    id: 'listAuditActions',
    summary: 'List the actions that occur in the log',
    response: Page(Type.String({ examples: ['changeSettings'] })),
  },
});
