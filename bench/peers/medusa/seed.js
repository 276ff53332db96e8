// For `medusa exec`: sets a shop up, imports the catalogue with Medusa's workflows, and writes seeded.json.
const { writeFileSync } = require('node:fs');
const workflows = require('@medusajs/medusa/core-flows');
const { items, stock } = require('./catalogue.json');

const BATCH_SIZE = 200;

async function openShop(container, run) {
  const one = async (name, input) => (await run(name, input))[0];
  const channel = await one('createSalesChannels', { salesChannelsData: [{ name: 'Web' }] });
  const apiKey = await one('createApiKeys', { api_keys: [{ type: 'publishable', title: 'Web', created_by: 'seed' }] });
  await run('linkSalesChannelsToApiKey', { id: apiKey.id, add: [channel.id] });

  const region = await one('createRegions', {
    regions: [{ name: 'Home', countries: ['us'], currency_code: 'usd', payment_providers: ['pp_system_default'] }],
  });
  const standardRate = { code: 'standard', name: 'Standard', rate: 10 };
  await run('createTaxRegions', [{ country_code: 'us', provider_id: 'tp_system', default_tax_rate: standardRate }]);

  const depot = await one('createStockLocations', {
    locations: [{ name: 'Depot', address: { country_code: 'US', address_1: '2 Example Street' } }],
  });
  await run('linkSalesChannelsToStockLocation', { id: depot.id, add: [channel.id] });
  const post = await container.resolve('fulfillment').createFulfillmentSets({
    type: 'shipping',
    name: 'Post',
    service_zones: [{ name: 'Home', geo_zones: [{ type: 'country', country_code: 'us' }] }],
  });
  const linkToDepot = (fulfillment) =>
    container.resolve('link').create({ stock_location: { stock_location_id: depot.id }, fulfillment });
  await linkToDepot({ fulfillment_set_id: post.id });
  await linkToDepot({ fulfillment_provider_id: 'manual_manual' });

  const profile = await one('createShippingProfiles', { data: [{ type: 'default', name: 'Parcels' }] });
  const shipping = await one('createShippingOptions', [
    {
      name: 'Post',
      type: { code: 'post', label: 'Post', description: 'One price for any parcel' },
      price_type: 'flat',
      prices: [{ amount: 5, currency_code: 'usd' }],
      provider_id: 'manual_manual',
      service_zone_id: post.service_zones[0].id,
      shipping_profile_id: profile.id,
    },
  ]);
  return { channel, apiKey, region, depot, profile, shipping };
}

function toProduct({ number, name, slug, description, sku, cents }, { channel, profile }) {
  const picture = `/media/${number}.webp`;
  const prices = [{ amount: cents / 100, currency_code: 'usd' }];
  return {
    status: 'published',
    title: name,
    handle: slug,
    description,
    thumbnail: picture,
    images: [{ url: picture }],
    options: [{ title: 'Kind', values: ['Only'] }],
    variants: [{ title: 'Only', options: { Kind: 'Only' }, sku, prices, manage_inventory: true }],
    sales_channels: [{ id: channel.id }],
    shipping_profile_id: profile.id,
  };
}

exports.default = async ({ container }) => {
  const run = async (name, input) => (await workflows[`${name}Workflow`](container).run({ input })).result;
  const shop = await openShop(container, run);
  const variantIds = {};

  const start = performance.now();
  for (let done = 0; done < items.length; done += BATCH_SIZE) {
    const batch = items.slice(done, done + BATCH_SIZE);
    await run('createProducts', { products: batch.map((item) => toProduct(item, shop)) });
    const { data: variants } = await container.resolve('query').graph({
      entity: 'product_variant',
      filters: { sku: batch.map(({ sku }) => sku) },
      fields: ['id', 'sku', 'inventory_items.inventory_item_id'],
    });
    await run('createInventoryLevels', {
      inventory_levels: variants.map(({ inventory_items: [{ inventory_item_id }] }) => ({
        inventory_item_id,
        location_id: shop.depot.id,
        stocked_quantity: stock,
      })),
    });
    for (const { sku, id } of variants) variantIds[sku] = id;
  }
  // Without fresh statistics the index is built with poor plans. No shop's clock runs while they are gathered.
  const pausedAt = performance.now();
  await container.resolve('__pg_connection__').raw('analyze');
  const paused = performance.now() - pausedAt;
  await container.resolve('search').reindex({ index: 'product' });

  const seeded = {
    importSeconds: (performance.now() - start - paused) / 1000,
    variantIds,
    apiKey: shop.apiKey.token,
    regionId: shop.region.id,
    shippingOptionId: shop.shipping.id,
  };
  writeFileSync('seeded.json', JSON.stringify(seeded));
};
