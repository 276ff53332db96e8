import { LOOPBACK } from '@securecart/local/processes/ports';
import { type Catalogue, type Item, PAGE_SIZE } from '../catalogue.ts';
import { check, connect } from '../load/http.ts';
import { anyEmail, fillingCarts, type Scenarios } from './contender.ts';
import type { Peer, Seeded } from './peer.ts';

interface Details extends Seeded {
  apiKey: string;
  regionId: string;
  shippingOptionId: string;
}

interface Cart {
  id: string;
  items: { quantity: number }[];
}

interface Product {
  title: string;
  thumbnail: string;
  variants: { calculated_price: { calculated_amount: number } }[];
}

const CLI = 'node_modules/@medusajs/cli/cli.js';

// Unless it is told which fields to give, Medusa answers with far more than the others do.
const CARD_FIELDS = 'id,handle,title,thumbnail,variants.id,variants.calculated_price';
const PRODUCT_FIELDS = `${CARD_FIELDS},description,variants.sku,variants.inventory_quantity`;
const CART_FIELDS = 'id,total,items.id,items.quantity,items.total';

const ADDRESS = {
  first_name: 'Sam',
  last_name: 'Example',
  address_1: '1 Example Street',
  city: 'Albany',
  postal_code: '12207',
  country_code: 'us',
};

function scenarios(port: number, catalogue: Catalogue, seeded: Details): Scenarios {
  const send = connect(port, { 'x-publishable-api-key': seeded.apiKey });
  const post = async <Body>(path: string, body: object) => (await send<Body>('POST', `/store${path}`, body)).body;
  const changeCart = async (path: string, body: object) =>
    (await post<{ cart: Cart }>(`/carts${path}?fields=${CART_FIELDS}`, body)).cart;

  async function list(fields: string, filter: string): Promise<{ products: Product[]; count: number }> {
    const path = `/store/products?region_id=${seeded.regionId}&fields=${fields}&${filter}`;
    const { body } = await send<{ products: Product[]; count: number }>('GET', path);
    const isComplete = ({ thumbnail, variants }: Product) =>
      thumbnail && variants[0]?.calculated_price.calculated_amount;
    check(body.products.every(isComplete), 'pictures and prices');
    return body;
  }

  function add(cart: Cart | undefined, { sku }: Item): Promise<Cart> {
    const line = { variant_id: seeded.variantIds[sku], quantity: 1 };
    return cart
      ? changeCart(`/${cart.id}/line-items`, line)
      : changeCart('', { region_id: seeded.regionId, items: [line] });
  }

  return {
    page: () => async () => {
      const { products, count } = await list(
        CARD_FIELDS,
        `limit=${PAGE_SIZE}&offset=${catalogue.anyPage() * PAGE_SIZE}`,
      );
      check(count === catalogue.items.length && products.length === PAGE_SIZE, 'the page');
    },
    product: () => async () => {
      const { slug, name } = catalogue.anyItem();
      check((await list(PRODUCT_FIELDS, `handle=${slug}`)).products[0]?.title === name, 'the product');
    },
    search: () => async () => {
      const { word, matches } = catalogue.anySearch();
      const search = { entity: 'product', filters: { q: word }, pagination: { take: PAGE_SIZE } };
      const { results } = await post<{ results: { hits: { document: Product }[] }[] }>('/search', search);
      const hits = results[0]?.hits ?? [];
      check(hits.length >= Math.min(matches, PAGE_SIZE) && hits[0]?.document.title.includes(word), 'the results');
    },
    cart: fillingCarts(() => {
      let cart: Cart | undefined;
      return {
        async add() {
          cart = await add(cart, catalogue.anyItem());
          return cart.items.reduce((total, { quantity }) => total + quantity, 0);
        },
      };
    }),
    checkout: () => async () => {
      const [first, second] = catalogue.twoItems();
      const { id } = await add(await add(undefined, first), second);
      await changeCart(`/${id}`, { email: anyEmail(), shipping_address: ADDRESS });
      await changeCart(`/${id}/shipping-methods`, { option_id: seeded.shippingOptionId });
      const payment = await post<{ payment_collection: { id: string } }>('/payment-collections', { cart_id: id });
      await post(`/payment-collections/${payment.payment_collection.id}/payment-sessions`, {
        provider_id: 'pp_system_default',
      });
      check((await post<{ type: string }>(`/carts/${id}/complete?fields=id,total`, {})).type === 'order', 'the order');
    },
  };
}

export const medusa: Peer<Details> = {
  name: 'medusa',
  packages: { '@medusajs/medusa': '2.23.1', '@medusajs/framework': '2.23.1', '@medusajs/cli': '2.23.1' },
  seeding: [
    [CLI, 'db:migrate', '--execute-safe-links', '--execute-safe-search'],
    [CLI, 'exec', './seed.js'],
  ],
  // By default this one process is its own worker too.
  api: [CLI, 'start', '--host', LOOPBACK],
  setups: [
    { name: 'with its cache', env: { LOG_LEVEL: 'warn', QUERY_CACHE: 'on' } },
    { name: 'without its cache', env: { LOG_LEVEL: 'warn' } },
  ],
  scenarios,
};
