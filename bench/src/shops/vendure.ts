import { HEAP_GROWTH } from '@securecart/api/platform/lifecycle';
import { HEAP_OPTIONS } from '@securecart/local/shop/application';
import { type Catalogue, type Item, PAGE_SIZE } from '../catalogue.ts';
import { check, connect, type Headers } from '../load/http.ts';
import { anyEmail, fillingCarts, type Scenarios } from './contender.ts';
import type { Peer, Seeded } from './peer.ts';

interface Order {
  state: string;
  totalQuantity: number;
}

interface Product {
  name: string;
  featuredAsset: { preview: string };
  variants: { priceWithTax: number }[];
}

interface Hits {
  totalItems: number;
  items: { productName: string; productAsset: { preview: string } }[];
}

const ORDER = `... on Order { id state totalQuantity totalWithTax } ... on ErrorResult { errorCode }`;

const DOCUMENTS = {
  product: `query ($slug: String) { result: product(slug: $slug) {
    id name description featuredAsset { preview } variants { id sku priceWithTax stockLevel } } }`,
  search: `query ($term: String, $skip: Int) {
    result: search(input: { term: $term, skip: $skip, take: ${PAGE_SIZE}, groupByProduct: true }) {
      totalItems
      items { productId slug productName productAsset { preview } priceWithTax { ... on PriceRange { min } } } } }`,
  add: `mutation ($id: ID!) { result: addItemToOrder(productVariantId: $id, quantity: 1) {
    ${ORDER} ... on Order { lines { id quantity linePriceWithTax } } } }`,
  customer: `mutation ($input: CreateCustomerInput!) { result: setCustomerForOrder(input: $input) { ${ORDER} } }`,
  address: `mutation ($input: CreateAddressInput!) { result: setOrderShippingAddress(input: $input) { ${ORDER} } }`,
  shipping: `mutation { result: setOrderShippingMethod(shippingMethodId: [1]) { ${ORDER} } }`,
  arrange: `mutation { result: transitionOrderToState(state: "ArrangingPayment") { ${ORDER} } }`,
  pay: `mutation { result: addPaymentToOrder(input: { method: "card", metadata: {} }) { ${ORDER} } }`,
};

const ADDRESS = {
  fullName: 'Sam Example',
  streetLine1: '1 Example Street',
  city: 'Albany',
  postalCode: '12207',
  countryCode: 'US',
};

function scenarios(port: number, catalogue: Catalogue, { variantIds }: Seeded): Scenarios {
  const send = connect(port);

  /** `session` is given the token that Vendure hands out with a first addition. */
  async function ask<Result>(name: keyof typeof DOCUMENTS, variables = {}, session: Headers = {}): Promise<Result> {
    type Reply = { data?: { result: Result & { errorCode?: string } }; errors?: { message: string }[] };
    const { body, headers } = await send<Reply>('POST', '/shop-api', { query: DOCUMENTS[name], variables }, session);
    const failure = body.errors?.[0]?.message ?? body.data?.result.errorCode;
    check(body.data && !failure, `${name}: ${failure}`);
    if (headers['vendure-auth-token']) session.authorization = `Bearer ${headers['vendure-auth-token']}`;
    return body.data.result;
  }
  const add = (session: Headers, { sku }: Item) => ask<Order>('add', { id: variantIds[sku] }, session);

  return {
    // Vendure's storefronts list from its search index.
    page: () => async () => {
      const { totalItems, items } = await ask<Hits>('search', { skip: catalogue.anyPage() * PAGE_SIZE });
      check(totalItems === catalogue.items.length && items.length === PAGE_SIZE && items[0]?.productAsset, 'the page');
    },
    product: () => async () => {
      const { slug, name } = catalogue.anyItem();
      const product = await ask<Product>('product', { slug });
      check(product.name === name && product.featuredAsset.preview && product.variants[0]?.priceWithTax, 'the product');
    },
    search: () => async () => {
      const { word, matches } = catalogue.anySearch();
      const { items } = await ask<Hits>('search', { term: word });
      check(items.length >= Math.min(matches, PAGE_SIZE) && items[0]?.productName.includes(word), 'the results');
    },
    cart: fillingCarts(() => {
      const session = {};
      return { add: async () => (await add(session, catalogue.anyItem())).totalQuantity };
    }),
    checkout: () => async () => {
      const session = {};
      for (const item of catalogue.twoItems()) await add(session, item);
      await ask('customer', { input: { emailAddress: anyEmail(), firstName: 'Sam', lastName: 'Example' } }, session);
      await ask('address', { input: ADDRESS }, session);
      await ask('shipping', {}, session);
      await ask('arrange', {}, session);
      check((await ask<Order>('pay', {}, session)).state === 'PaymentSettled', "the order's state");
    },
  };
}

export const vendure: Peer = {
  name: 'vendure',
  packages: { '@vendure/core': '3.7.3', pg: '8.23.1' },
  seeding: [['seed.cjs']],
  api: ['server.cjs'],
  worker: ['worker.cjs'],
  setups: [
    { name: 'standard', env: {} },
    { name: "with SecureCart's heap limits", env: { NODE_OPTIONS: HEAP_OPTIONS }, flags: [HEAP_GROWTH] },
  ],
  scenarios,
};
