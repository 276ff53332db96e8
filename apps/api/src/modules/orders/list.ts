import type { OrderSummary } from '@securecart/shared-types/contracts/order-shapes';
import type { OrdersQuery as Filters } from '@securecart/shared-types/contracts/orders';
import { sql } from 'kysely';
import type { Context } from '../../platform/context.ts';
import { DEFAULT_PAGE_SIZE, decodeCursor, type Page, toPage } from '../../platform/paging.ts';
import { returnsOf } from '../returns/returns.ts';
import { listingsOf } from './describe.ts';
import { orderMatching } from './matching.ts';
import { presentSummary, seesAsStaff, type Viewer } from './present.ts';
import { findOrders, type OrdersQuery } from './records.ts';

const SORTS = {
  newest: { column: 'createdAt', kind: 'time', direction: 'desc' },
  oldest: { column: 'createdAt', kind: 'time', direction: 'asc' },
  total_desc: { column: 'total', kind: 'integer', direction: 'desc' },
  total_asc: { column: 'total', kind: 'integer', direction: 'asc' },
} as const;

export function filterOrders(ctx: Context, all: OrdersQuery, filters: Filters): OrdersQuery {
  const { status, buyerId, flagged, from, to } = filters;
  const text = filters.q?.trim();
  let query = text ? all.where(orderMatching(ctx, text)) : all;
  // A literal, since the statuses differ too much in size to share one prepared plan.
  if (status) query = query.where('status', '=', sql.lit(status));
  if (buyerId) query = query.where('buyerId', '=', buyerId);
  if (flagged !== undefined) query = query.where(flagged ? sql<boolean>`flags <> '{}'` : sql<boolean>`flags = '{}'`);
  if (from) query = query.where('createdAt', '>=', from);
  if (to) query = query.where('createdAt', '<', to);
  return query;
}

export async function listOrders(
  ctx: Context,
  viewer: Viewer & { caller: { id: string } },
  request: Filters,
): Promise<Page<OrderSummary>> {
  const { limit = DEFAULT_PAGE_SIZE, sort = 'newest' } = request;
  const { column, kind, direction } = SORTS[sort];
  const after = decodeCursor(request.cursor, [kind, 'id']);
  const seesAll = seesAsStaff(viewer.caller) && !request.mine;
  const filters = seesAll ? request : { ...request, buyerId: viewer.caller.id, flagged: undefined };

  const rows = await findOrders(ctx, ctx.db, (all) => {
    const query = filterOrders(ctx, all, filters)
      .orderBy(column, direction)
      .orderBy('id', direction)
      .limit(limit + 1);
    if (!after) return query;
    return query.where(sql`(${sql.ref(column)}, id)`, direction === 'asc' ? '>' : '<', sql`(${after[0]}, ${after[1]})`);
  });
  const { items, nextCursor } = toPage(rows, limit, (order) => [order[column], order.id]);
  const [listings, returns] = await Promise.all([listingsOf(ctx.db, items), returnsOf(ctx.db, items)]);
  const returnsFor = (id: string) => returns.filter(({ orderId }) => orderId === id);
  return { items: items.map((order) => presentSummary(order, returnsFor(order.id), listings, viewer)), nextCursor };
}
