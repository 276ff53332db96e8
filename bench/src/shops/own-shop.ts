import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { DEFAULT_SETTINGS } from '@securecart/api/modules/settings/defaults';
import { UserError } from '@securecart/api/platform/user-error';
import type { Environment } from '@securecart/local/processes/command';
import { loopbackUrl } from '@securecart/local/processes/ports';
import { waitUntil } from '@securecart/local/processes/wait';
import { sandboxControl } from '@securecart/local/sandbox/control-client';
import { query } from '@securecart/local/shop/database';
import { readShopDetails } from '@securecart/local/shop/ready-file';
import { type Shop, startShop } from '@securecart/local/shop/shop';
import type { Import } from '@securecart/shared-types/contracts/imports';
import { STRIPE_EVENTS } from '@securecart/shared-types/rules/stripe-events';
import { type Item, STOCK } from '../catalogue.ts';
import { benchFolder } from '../folder.ts';
import { check, connect, type Headers, portOf } from '../load/http.ts';
import type { Processes } from '../load/usage.ts';
import { report } from '../output.ts';
import { startMailSink } from './mail-sink.ts';
import { credentialsFrom } from './storefront.ts';

const IMPORT_TIMEOUT_MS = 900_000;
const SETTLE_TIMEOUT_MS = 120_000;
const SETTLE_POLL_MS = 250;

/** Every limit is still counted and checked, but one address stands for a crowd. */
const SETTINGS = {
  rateLimits: Object.fromEntries(Object.keys(DEFAULT_SETTINGS.rateLimits).map((name) => [name, 1_000_000_000])),
  maxUnpaidOrdersPerIp: 1_000_000,
  captcha: false,
};

export interface OwnShop {
  shop: Shop;
  /** The replicas' own, and NGINX's. */
  ports: { replicas: number[]; nginx: number };
  processes: Processes;
  /** What makes a request the administrator's. */
  admin: Headers;
  asAdmin<Body>(method: string, path: string, body?: object): Promise<Body>;
  sql<Row extends object>(text: string, values?: unknown[]): Promise<Row[]>;
  /** Waits until every webhook has been accepted and every mail sent. */
  settle(): Promise<void>;
}

interface Options {
  replicas?: number;
  env?: Environment;
  /** Starts the shop that the last call made, instead of an empty one. */
  again?: boolean;
}

/** SecureCart as `npm start` runs it, with the peers' tax and shipping. */
export async function startOwnShop({ replicas = 1, env, again }: Options = {}): Promise<OwnShop> {
  const dataDir = benchFolder('securecart');
  if (readShopDetails(dataDir)) throw new UserError('Another benchmark is running.');
  if (!again) rmSync(dataDir, { recursive: true, force: true });
  const shop = await startShop({
    dataDir,
    port: 0,
    replicas,
    empty: true,
    settings: SETTINGS,
    env: { SMTP_URL: await startMailSink(), ...env },
    report,
  });
  const details = shop.details();
  const ports = { replicas: details.replicas.map(({ url }) => portOf(url)), nginx: portOf(shop.url) };
  const sandbox = sandboxControl(details.stripe.url, details.stripe.secretKey);
  await sandbox.setWebhookUrl(`${loopbackUrl(ports.nginx)}/api/webhook/stripe`, [...STRIPE_EVENTS]);

  const send = connect(ports.nginx);
  const signIn = { login: details.admin?.email, credential: { type: 'password', password: details.admin?.password } };
  const admin = credentialsFrom(await send('POST', '/api/auth', signIn));
  const own: OwnShop = {
    shop,
    ports,
    admin,
    processes: {
      api: ports.replicas.map((_, at) => shop.process(`api-${at + 1}`)),
      ...Object.fromEntries(
        ['worker', 'postgres', 'redis', 'nginx', 'sandbox'].map((name) => [name, [shop.process(name)]]),
      ),
    },
    asAdmin: async <Body>(method: string, path: string, body?: object) =>
      (await send<Body>(method, `/api${path}`, body, admin)).body,
    sql: (text, values) => query(details.databaseUrl, text, values),
    async settle() {
      await sandbox.waitForDeliveries();
      const unsent = `select from pgboss.job where name = 'mail' and state < 'completed' limit 1`;
      const isDone = async () => (await own.sql(unsent)).length === 0 || sleep(SETTLE_POLL_MS, false);
      check(await waitUntil(isDone, SETTLE_TIMEOUT_MS), 'the worker has not sent its mail');
    },
  };
  if (!again) {
    await own.asAdmin('POST', '/shipping-rates', { name: 'Post', countries: ['US'], price: 500 });
    await own.asAdmin('POST', '/tax-rates', { country: 'US', percent: 10 });
  }
  return own;
}

/** Uploads a sheet as an owner would, and gives the seconds until a search finds its last product. */
export async function importItems(own: OwnShop, items: Item[]): Promise<number> {
  const rows = items.map(({ name, slug, description, sku, cents }) => [
    name,
    slug,
    description,
    sku,
    (cents / 100).toFixed(2),
    STOCK,
  ]);
  const form = new FormData();
  form.append('file', new Blob([['Name,Slug,Description,SKU,Price,Stock', ...rows].join('\n')]), 'catalogue.csv');

  const start = performance.now();
  const response = await fetch(`${loopbackUrl(own.ports.nginx)}/api/imports`, {
    method: 'POST',
    headers: own.admin,
    body: form,
  });
  check(response.ok, `the upload got HTTP ${response.status}`);
  let run = (await response.json()) as Import;
  await waitUntil(async () => {
    run = await own.asAdmin('GET', `/imports/${run.id}`);
    return run.status !== 'running' || sleep(60, false);
  }, IMPORT_TIMEOUT_MS);
  check(run.created === items.length, `the import made ${run.created} products: ${JSON.stringify(run.problems[0])}`);
  const found = await own.asAdmin<{ total: number }>('GET', `/products?q=${items.at(-1)?.sku}`);
  check(found.total === 1, 'the last product cannot be found');
  await addPictures(own, items.length);
  const seconds = (performance.now() - start) / 1000;

  await own.sql('vacuum analyze products, product_slugs, variants, images, search_words, stock_movements');
  await own.sql('checkpoint');
  return seconds;
}

/** As for the peers, each new product gets a picture's row but no file. */
async function addPictures({ sql }: OwnShop, count: number): Promise<void> {
  await sql(
    `with file as (insert into media (hash, width, stored) values ($1, 1200, true) on conflict do nothing)
     insert into images (id, hash, width, height, product_id)
     select id, $1, 1200, 1200, id from (select id from products order by id desc limit $2) as newest order by id`,
    [createHash('sha256').digest('hex'), count],
  );
}
