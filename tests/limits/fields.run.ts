import { loadRoutes } from '@securecart/api/load-routes';
import { expect, test } from 'vitest';
import { halfSignedIn, registering } from '../support/callers.ts';
import { furnish, pathWith } from '../support/furnished.ts';
import { admin } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { times, underCaps } from './capped.ts';

const shop = useShop({ settings: { rateLimits: { signIn: 100_000, mail: 100_000 } } });

/** For each bound in a schema: the field, a value that passes that bound by one, and the code that it must get. */
function* justBeyond(schema, field = []) {
  const { maxLength, maxItems, maxProperties, maximum } = schema;
  if (maxLength) yield [field, 'x'.repeat(maxLength + 1), 'TOO_LONG'];
  if (maxItems) yield [field, times(maxItems + 1, () => null), 'TOO_MANY'];
  if (maxProperties) yield [field, Object.fromEntries(times(maxProperties + 1, (at) => [`k${at}`, 'v'])), 'TOO_MANY'];
  if (maximum !== undefined) yield [field, maximum + 1, 'TOO_LARGE'];
  if (schema.items)
    for (const [inner, value, code] of justBeyond(schema.items, [...field, 0])) yield [inner, [value], code];
  for (const [key, property] of Object.entries(schema.properties ?? {}))
    for (const [inner, value, code] of justBeyond(property, [...field, key])) yield [inner, { [key]: value }, code];
  for (const shape of schema.oneOf ?? []) {
    const type = shape.properties.type.const ?? shape.properties.type.enum[0];
    for (const [inner, value, code] of justBeyond(shape, field)) yield [inner, { type, ...value }, code];
  }
}

function callerFor({ policy }) {
  if (policy.callers.length > 1) return admin(shop);
  return ({ registering, second_factor: halfSignedIn }[policy.callers[0]] ?? admin)(shop);
}

test("every bound of every operation's body and query refuses one more", async () => {
  const { ids } = await furnish(shop);
  const routes = await loadRoutes();
  const missed = [];
  let tried = 0;
  await underCaps(shop, { cpuSeconds: 15 }, async (api) => {
    for (const route of routes.filter(({ contract }) => contract.body || contract.query)) {
      const { send } = (await callerFor(route)).via(api);
      const path = pathWith(route.path, { ...ids, branding: 'logo' }, () => crypto.randomUUID());
      const requests = [
        ...justBeyond(route.contract.body ?? {}).map(([field, body, code]) => [field, code, path, body]),
        ...justBeyond(route.contract.query ?? {}).map(([field, query, code]) => [
          field,
          code,
          `${path}?${new URLSearchParams(query)}`,
        ]),
      ];
      for (const [field, code, ...request] of requests) {
        const { status, body } = await send(route.method, ...request);
        const error = body.errors?.find((each) => each.field === field.join('.'));
        if (error?.code !== code)
          missed.push(`${route.method} ${route.path} ${field.join('.')}: ${status} ${error?.code}`);
        tried++;
      }
    }
  });
  expect(missed).toEqual([]);
  expect(tried).toBeGreaterThan(200);
});
