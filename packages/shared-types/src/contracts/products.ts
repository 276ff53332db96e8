import Type, { type Static } from 'typebox';
import { CATALOG_LIMITS as LIMITS } from '../rules/catalog.ts';
import { Alt, idOrSlug, Name, RichText, Slug } from './catalog-fields.ts';
import {
  Changes,
  defineContracts,
  Id,
  Line,
  Money,
  Nullable,
  OneOf,
  Page,
  Picture,
  pageQuery,
  Shape,
  Timestamp,
} from './kit.ts';

const Options = Type.Unsafe<Record<string, string>>({
  type: 'object',
  maxProperties: LIMITS.options,
  propertyNames: Line(LIMITS.optionText, 'Size'),
  additionalProperties: Line(LIMITS.optionText, 'M'),
  examples: [{ Size: 'M' }],
});
const Stock = Type.Integer({ minimum: 0, maximum: LIMITS.stock, examples: [25] });
const Weight = Type.Integer({ minimum: 0, maximum: LIMITS.weightGrams, examples: [400] });
const TaxClass = Line(50, 'standard');
const SearchText = Type.String({ maxLength: 500, examples: ['mug'] });

export const Variant = Shape(
  {
    id: Id,
    sku: Nullable(Type.String({ examples: ['MUG-M'] })),
    options: Options,
    price: Money,
    compareAtPrice: Nullable(Money),
    weightGrams: Weight,
    imageId: Nullable(Id),
    inStock: Type.Boolean(),
    lowStock: Type.Boolean({ description: 'In stock, but at or below the low-stock threshold' }),
    stock: Type.Optional(Nullable({ ...Stock, description: 'For staff: the number for sale, or null if not tracked' })),
  },
  { title: 'Variant' },
);
export type Variant = Static<typeof Variant>;

const summary = {
  id: Id,
  slug: Slug,
  name: Name,
  description: RichText,
  listed: Type.Boolean(),
  price: { ...Money, description: "The cheapest variant's price" },
  compareAtPrice: Nullable({ ...Money, description: 'Of that variant, if it is above its price' }),
  priceVaries: Type.Boolean(),
  inStock: Type.Boolean(),
  rating: Shape({ average: Nullable(Type.Number({ examples: [4.5] })), count: Type.Integer() }),
  images: Type.Array(Picture),
  variants: Type.Array(Variant),
};

export const ProductSummary = Shape(summary, { title: 'ProductSummary' });
export type ProductSummary = Static<typeof ProductSummary>;

const CategoryLink = Shape({ id: Id, slug: Slug, name: Name }, { title: 'CategoryLink' });

export const Product = Shape(
  {
    ...summary,
    options: Type.Array(Shape({ name: Type.String(), values: Type.Array(Type.String()) }), {
      description: 'Names and values, in the order in which the variants first use them',
    }),
    categories: Type.Array(CategoryLink),
    taxClass: TaxClass,
    version: Type.Integer({ description: 'Rises with each edit, but not with sales' }),
    createdAt: Timestamp,
    updatedAt: Timestamp,
  },
  { title: 'Product' },
);
export type Product = Static<typeof Product>;

const variantFields = {
  sku: Type.Optional(Nullable(Type.String({ maxLength: LIMITS.sku, pattern: '^\\P{Cc}*$', examples: ['MUG-M'] }))),
  options: Type.Optional(Options),
  compareAtPrice: Type.Optional(Nullable(Money)),
  weightGrams: Type.Optional(Weight),
  imageId: Type.Optional(Nullable(Id)),
  stock: Type.Optional(Nullable(Stock)),
};
const variantCount = { minItems: 1, maxItems: LIMITS.variants };

const productFields = {
  slug: Type.Optional(Slug),
  description: Type.Optional(RichText),
  listed: Type.Optional(Type.Boolean({ description: 'Whether shoppers see it. A new product is, unless told' })),
  taxClass: Type.Optional(TaxClass),
  categoryIds: Type.Optional(Type.Array(Id, { maxItems: LIMITS.categoriesPerProduct, uniqueItems: true })),
  images: Type.Optional(
    Type.Array(Shape({ id: Id, alt: Type.Optional(Alt) }), {
      maxItems: LIMITS.images,
      description: "All of the product's pictures, in order: its own, or new ones from `POST /images`",
    }),
  ),
};

export const NewProduct = Shape(
  { name: Name, ...productFields, variants: Type.Array(Shape({ price: Money, ...variantFields }), variantCount) },
  { title: 'NewProduct' },
);
export type NewProduct = Static<typeof NewProduct>;

export const ProductChanges = Changes(
  {
    name: Name,
    ...productFields,
    variants: Type.Array(Changes({ id: Id, price: Money, ...variantFields }), {
      ...variantCount,
      description:
        'All variants, in order. Each changes the one with its id (or else its SKU or options), or is new. ' +
        'Those left out are deleted. `stock` only starts tracking, or stops it with null',
    }),
    version: Type.Integer({
      minimum: 1,
      description: 'The version that was edited. If it is outdated, nothing changes',
    }),
  },
  { title: 'ProductChanges' },
);
export type ProductChanges = Static<typeof ProductChanges>;

export const ProductSort = OneOf(['relevance', 'newest', 'oldest', 'price_asc', 'price_desc', 'name', 'name_desc'], {
  description: 'By default `relevance` in a search, and otherwise `newest`',
});
export type ProductSort = Static<typeof ProductSort>;

const ProductQuery = Type.Object({
  q: Type.Optional(SearchText),
  category: Type.Optional(Type.String({ maxLength: 255, description: 'An id or slug; includes its subcategories' })),
  minPrice: Type.Optional(Money),
  maxPrice: Type.Optional(Money),
  inStock: Type.Optional(Type.Boolean()),
  listed: Type.Optional(Type.Boolean({ description: 'Without it, staff see listed and unlisted products' })),
  sort: Type.Optional(ProductSort),
  ...pageQuery,
});
export type ProductQuery = Static<typeof ProductQuery>;

export const BulkChange = Shape({
  action: OneOf(['list', 'unlist', 'delete', 'categorise', 'uncategorise']),
  ids: Type.Array(Id, { minItems: 1, maxItems: 500 }),
  categoryId: Type.Optional(Id),
});
export type BulkChange = Static<typeof BulkChange>;

export const productsContracts = defineContracts('Products', {
  'GET /products': {
    id: 'listProducts',
    summary: 'List or search products',
    query: ProductQuery,
    response: Shape({ ...Page(ProductSummary).properties, total: Type.Integer() }),
  },
  'POST /products': {
    id: 'createProduct',
    summary: 'Create a product',
    description: 'A variant without `stock` is not tracked, and never sells out.',
    body: NewProduct,
    status: 201,
    response: Product,
    errors: ['SKU_TAKEN', 'SLUG_TAKEN'],
  },
  'POST /products/bulk': {
    id: 'changeProducts',
    summary: 'List, unlist, delete or categorise several products',
    description: 'Ids that name nothing are passed over. `count` is how many products changed.',
    body: BulkChange,
    response: Shape({ count: Type.Integer() }),
    errors: ['NO_ROOM_FOR_MORE'],
  },
  'GET /products/{id}': {
    id: 'getProduct',
    summary: 'Read a product',
    description: 'A former slug still finds it.',
    params: idOrSlug,
    response: Product,
  },
  'PUT /products/{id}': {
    id: 'changeProduct',
    summary: 'Change a product',
    body: ProductChanges,
    response: Product,
    errors: ['EDIT_CONFLICT', 'SKU_TAKEN', 'SLUG_TAKEN', 'STOCK_NEEDS_ADJUSTMENT'],
  },
  'DELETE /products/{id}': { id: 'deleteProduct', summary: 'Delete a product' },
  'GET /products/{id}/related': {
    id: 'listRelatedProducts',
    summary: 'List up to eight products like this one',
    response: Shape({ items: Type.Array(ProductSummary) }),
  },
  'GET /search/suggestions': {
    id: 'suggestProducts',
    summary: 'Suggest products and categories while someone types',
    query: Type.Object({ q: Type.Optional(SearchText) }),
    response: Shape({ products: Type.Array(ProductSummary), categories: Type.Array(CategoryLink) }),
  },
});
