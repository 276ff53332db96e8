import { defineContracts, Shape } from './kit.ts';
import { OrdersQuery } from './orders.ts';

const { status, flagged, q, from, to } = OrdersQuery.properties;

export const exportsContracts = defineContracts('Exports', {
  'GET /exports/products': {
    id: 'exportProducts',
    summary: 'Download the catalogue as a CSV file that can be imported again',
    produces: 'text/csv',
  },
  'GET /exports/orders': {
    id: 'exportOrders',
    summary: 'Download orders as CSV, one row for each line',
    query: Shape({ status, flagged, q, from, to }),
    produces: 'text/csv',
  },
  'GET /exports/customers': { id: 'exportCustomers', summary: 'Download customers as CSV', produces: 'text/csv' },
});
