import { loopbackUrl } from '@securecart/local/processes/ports';
import type { SalesReport } from '@securecart/shared-types/contracts/reports';
import { type Catalogue, createCatalogue, PAGE_SIZE } from '../catalogue.ts';
import { type Measurement, measure, type Scenario } from '../load/closed-loop.ts';
import { check, connect, type Headers } from '../load/http.ts';
import { memoryOf, sum } from '../load/usage.ts';
import type { Options } from '../options.ts';
import { type Cell, printTable, report } from '../output.ts';
import { importItems, type OwnShop, startOwnShop } from '../shops/own-shop.ts';
import { addPastOrders } from '../shops/past-orders.ts';
import { ownScenarios, type ProductPage } from '../shops/securecart.ts';

const GROWTH = 10;
const GREATEST_PAGE = 100;

interface Stage {
  files: Record<string, Cell>;
  measurements: Map<string, Measurement>;
}

/** Walks the whole catalogue, since only a page's cursor leads to the next. */
async function lastPageOf(own: OwnShop, size: number): Promise<string> {
  let cursor = '';
  for (let left = size - PAGE_SIZE; left > 0; left -= GREATEST_PAGE) {
    const path = `/products?limit=${Math.min(left, GREATEST_PAGE)}&cursor=${cursor}`;
    cursor = String((await own.asAdmin<ProductPage>('GET', path)).nextCursor);
  }
  return `/products?cursor=${cursor}`;
}

async function growthScenarios(own: OwnShop, catalogue: Catalogue): Promise<Record<string, Scenario>> {
  const port = Number(own.ports.replicas[0]);
  const send = connect(port);
  const get = async <Body>(path: string, headers?: Headers) =>
    (await send<Body>('GET', `/api${path}`, undefined, headers)).body;
  const listing =
    (path: string, headers?: Headers): Scenario =>
    () =>
    async () =>
      check((await get<{ items: object[] }>(path, headers)).items.length === PAGE_SIZE, 'the list');
  const searching =
    (text: () => string): Scenario =>
    () =>
    async () => {
      const words = text();
      const { items } = await get<ProductPage>(`/products?q=${encodeURIComponent(words)}`);
      check(items.length > 0 && items.every(({ description }) => description.includes(words)), 'the results');
    };
  const twoWords = () => catalogue.anyItem().slug.split('-').slice(1, 3).join(' ');
  const lastPage = await lastPageOf(own, catalogue.items.length);
  const { page, product, search, cart, checkout } = await ownScenarios(own, port, catalogue);

  return {
    page,
    'last page': listing(lastPage),
    product,
    search,
    'search, a word of the descriptions': searching(catalogue.anyProseWord),
    'search, two words': searching(twoWords),
    'search, an unfinished word': searching(() => catalogue.anySearch().word.slice(0, -1)),
    "admin's products": listing('/products?sort=name', own.admin),
    "admin's orders": listing('/orders', own.admin),
    "admin's stock": listing('/stock', own.admin),
    dashboard: () => async () => {
      check((await get<SalesReport>('/reports/sales', own.admin)).totals.orders > 0, 'the sales');
      for (const name of ['best-sellers', 'attention', 'checklist']) await get(`/reports/${name}`, own.admin);
    },
    cart,
    checkout,
  };
}

async function timeExport(own: OwnShop, products: number): Promise<number> {
  const start = performance.now();
  const response = await fetch(`${loopbackUrl(own.ports.nginx)}/api/exports/products`, { headers: own.admin });
  check((await response.text()).trim().split('\n').length === products + 1, "the export's rows");
  return (performance.now() - start) / 1000;
}

/** Brings the shop from `from` products and orders to `size`, and measures it there. */
async function growTo(own: OwnShop, from: number, size: number, options: Options): Promise<Stage> {
  const catalogue = createCatalogue(size);
  const [api, worker] = [own.shop.process('api-1'), own.shop.process('worker')];
  // New processes, so that their greatest memory is that of the import and the export.
  await Promise.all([api.restart(), worker.restart()]);
  report(`Growing to ${size} products and orders`);
  const files = {
    Imported: size - from,
    'Import, s': await importItems(own, catalogue.items.slice(from)),
    "Worker's peak, MB": memoryOf(worker, 'VmHWM'),
    Exported: size,
    'Export, s': await timeExport(own, size),
    "API's peak, MB": memoryOf(api, 'VmHWM'),
  };
  await addPastOrders(own, catalogue, size - from);

  const measurements = new Map<string, Measurement>();
  for (const [name, scenario] of Object.entries(await growthScenarios(own, catalogue))) {
    report(`At ${size}: ${name}`);
    const measurement = await measure(scenario, options, own);
    for (const [message, count] of measurement.errors) console.log(`At ${size}, ${name}: ${count} × ${message}`);
    measurements.set(name, measurement);
  }
  return { files, measurements };
}

/** As many products again as the large file had, in small files. A peak that is no lower is not the file's doing. */
async function importInParts(own: OwnShop, from: number, size: number): Promise<Record<string, Cell>> {
  const worker = own.shop.process('worker');
  await worker.restart();
  const parts = GROWTH - 1;
  const { items } = createCatalogue(from + parts * size);
  let seconds = 0;
  for (let at = from; at < items.length; at += size) seconds += await importItems(own, items.slice(at, at + size));
  return { Imported: `${parts} × ${size}`, 'Import, s': seconds, "Worker's peak, MB": memoryOf(worker, 'VmHWM') };
}

const costOf = (measurement: Measurement | undefined) =>
  sum(['api', 'worker', 'postgres', 'redis'].map((part) => Number(measurement?.cpu[part])));

/** Measures without the read cache, which would hide the database. False if any operation failed. */
export async function growth(options: Options): Promise<boolean> {
  const own = await startOwnShop({ env: { READ_CACHE: 'off' } });
  try {
    const [few, many] = [options.products, options.products * GROWTH];
    const small = await growTo(own, 0, few, options);
    const large = await growTo(own, few, many, options);
    const rows = Array.from(small.measurements, ([name, before]) => {
      const after = large.measurements.get(name);
      return {
        Scenario: name,
        [`A second at ${few}`]: before.perSecond,
        [`A second at ${many}`]: after?.perSecond,
        [`CPU ms at ${few}`]: costOf(before),
        [`CPU ms at ${many}`]: costOf(after),
        'Times the cost': costOf(after) / costOf(before),
        Goal: name.startsWith('search') ? 3 : 1.5,
      };
    });
    printTable('Growth in products and orders. CPU time is that of the API, worker, PostgreSQL and Redis', rows);
    printTable('Import and export', [small.files, large.files, await importInParts(own, many, few)]);
    return [...small.measurements.values(), ...large.measurements.values()].every(({ errors }) => errors.size === 0);
  } finally {
    await own.shop.stop();
  }
}
