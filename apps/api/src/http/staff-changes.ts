import { type Caller, can } from '../modules/accounts/caller.ts';
import { type AuditEvent, recordAudit } from '../modules/audit/record.ts';
import type { AnyCall, Route } from './route.ts';

/** Exports are reads, but ones that an owner wants to know of. */
const isExport = (route: Route) => route.contract.produces === 'text/csv';

export function isStaffChange(route: Route, caller: Caller): boolean {
  const permission = route.policy.permission ?? route.policy.onBehalf;
  const changes = route.method === 'GET' ? isExport(route) : !route.options.readOnly;
  return changes && permission !== undefined && can(caller, permission);
}

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Text may be personal, so it is only named; numbers, switches and roles are kept. */
function detailsOf(params: Record<string, string>, body: unknown): AuditEvent['details'] {
  const fields = isRecord(body) ? Object.entries(body) : [];
  const kept = fields.filter(
    ([name, value]) => typeof value === 'number' || typeof value === 'boolean' || name === 'role',
  );
  return {
    ...(Object.fromEntries(kept) as AuditEvent['details']),
    ...params,
    ...(Array.isArray((body as { ids?: unknown } | undefined)?.ids) && { ids: (body as { ids: string[] }).ids }),
    ...(fields.length > 0 && { fields: fields.map(([name]) => name) }),
  };
}

/** Done here for every route, so that no staff change can forget its audit entry or leave a cache stale. */
export async function recordStaffChange(
  route: Route,
  { ctx, actor, request }: AnyCall,
  result: unknown,
): Promise<void> {
  const { id, ...params } = request.params as Record<string, string>;
  const targetId = id ?? (isRecord(result) && typeof result.id === 'string' ? result.id : undefined);
  const event = {
    action: route.contract.id,
    targetId,
    details: detailsOf(params, isExport(route) ? request.query : request.body),
  };
  await ctx.cache.invalidate();
  // The change is committed. Answering with an error now would invite the caller to make it again.
  await recordAudit(ctx, ctx.db, actor, event).catch((err) =>
    request.log.error({ err, actorId: actor.id, ...event }, 'A staff change could not be written to the audit log'),
  );
}
