import Type, { type Static } from 'typebox';
import { CATALOG_LIMITS } from '../rules/catalog.ts';
import { Name } from './catalog-fields.ts';
import { defineContracts, Id, Nullable, OneOf, Page, Picture, pageQuery, Shape, SortBy, Timestamp } from './kit.ts';

export const StockReason = OneOf([
  'initial',
  'adjustment',
  'import',
  'untracked',
  'hold',
  'sale',
  'release',
  'restock',
]);
export type StockReason = Static<typeof StockReason>;

export const StockLevel = Shape(
  {
    variantId: Id,
    productId: Id,
    name: Name,
    variantTitle: Type.String({ examples: ['M / Blue'] }),
    sku: Nullable(Type.String({ examples: ['MUG-M'] })),
    listed: Type.Boolean(),
    image: Nullable(Picture),
    stock: Type.Integer({ description: 'The number still for sale' }),
  },
  { title: 'StockLevel' },
);
export type StockLevel = Static<typeof StockLevel>;

export const StockMovement = Shape(
  {
    id: Type.Integer(),
    at: Timestamp,
    reason: StockReason,
    change: Type.Integer({ description: 'To the number for sale' }),
    held: Type.Integer({ description: 'The change to the number that unpaid orders hold' }),
    stockAfter: Nullable(Type.Integer({ description: 'Null for a sale, which only takes what was held' })),
    orderId: Nullable(Id),
    actorId: Nullable(Id),
    note: Type.String({ examples: ['Delivery from the pottery'] }),
  },
  { title: 'StockMovement' },
);
export type StockMovement = Static<typeof StockMovement>;

export const StockAdjustment = Shape({
  change: Type.Integer({ minimum: -CATALOG_LIMITS.stock, maximum: CATALOG_LIMITS.stock, examples: [12] }),
  note: Type.Optional(Type.String({ maxLength: 500, examples: ['Delivery from the pottery'] })),
});
export type StockAdjustment = Static<typeof StockAdjustment>;

export const stockContracts = defineContracts('Stock', {
  'GET /stock': {
    id: 'listStock',
    summary: 'List the variants whose stock is tracked',
    query: Shape({
      q: Type.Optional(Type.String({ maxLength: 500, description: "Words or a SKU of the variant's product" })),
      low: Type.Optional(
        Type.Boolean({ description: 'Only those at or below the threshold, by default the lowest first' }),
      ),
      sort: SortBy('name', 'name_desc', 'sku', 'sku_desc', 'stock_asc', 'stock_desc'),
      ...pageQuery,
    }),
    response: Page(StockLevel),
  },
  'POST /variants/{id}/stock': {
    id: 'adjustStock',
    summary: "Add to a variant's stock, or take from it",
    body: StockAdjustment,
    response: StockLevel,
    errors: ['OUT_OF_STOCK', 'STOCK_NOT_TRACKED'],
  },
  'GET /variants/{id}/stock/movements': {
    id: 'listStockMovements',
    summary: "List a variant's stock movements, the newest first",
    query: Shape(pageQuery),
    response: Page(StockMovement),
  },
});
