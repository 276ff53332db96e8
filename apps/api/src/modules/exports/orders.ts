import type { Readable } from 'node:stream';
import type { QueryOf } from '@securecart/shared-types/contracts/index';
import { toDecimal } from '@securecart/shared-types/rules/money';
import type { Context } from '../../platform/context.ts';
import { filterOrders } from '../orders/list.ts';
import { findOrders, type OrderRecord } from '../orders/records.ts';
import { csvStream, EXPORT_BATCH, type ExportCell } from '../sheets/write.ts';
import { ADDRESS_HEADERS, addressCells, timeCell } from './cells.ts';

const HEADERS = [
  ...['Number', 'Status', 'Placed (UTC)', 'Paid (UTC)', 'Currency'],
  ...['Item', 'Options', 'SKU', 'Quantity', 'Unit price', 'Item discount', 'Tax percent', 'Item tax', 'Item total'],
  ...['Subtotal', 'Discount', 'Shipping', 'Tax', 'Total', 'Refunded'],
  ...['Discount code', 'Shipping rate', 'Carrier', 'Tracking number', 'Email', 'Name', ...ADDRESS_HEADERS],
];

/** An order's own amounts stand on its first row only, so that summing a column gives the right figure. */
function rowsOf(order: OrderRecord): ExportCell[][] {
  const money = (amount: number) => toDecimal(amount, order.currency);
  const totals = [
    order.subtotal,
    order.discountTotal,
    order.shippingTotal,
    order.taxTotal,
    order.total,
    order.amountRefunded,
  ];
  return order.lines.map((line, at) => [
    ...[order.number, order.status, timeCell(order.createdAt), timeCell(order.confirmedAt), order.currency],
    ...[line.name, Object.values(line.options).join(' / '), line.sku, line.quantity, money(line.unitPrice)],
    ...[money(line.discount), line.taxPercent, money(line.tax), money(line.total)],
    ...totals.map((amount) => (at === 0 ? money(amount) : null)),
    ...[order.discountCode, order.shippingRateName, order.carrier, order.trackingNumber],
    ...[order.contact?.email, order.contact?.address.name, ...addressCells(order.contact?.address)],
  ]);
}

export function exportOrderLines(ctx: Context, filters: QueryOf<'GET /exports/orders'>): Promise<Readable> {
  const read = (afterId: string) =>
    findOrders(ctx, ctx.db, (all) =>
      filterOrders(ctx, all, filters).where('id', '>', afterId).orderBy('id').limit(EXPORT_BATCH),
    );
  return csvStream({ headers: HEADERS, read, rowsOf });
}
