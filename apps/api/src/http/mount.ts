import { type Contract, Id, Shape } from '@securecart/shared-types/contracts/kit';
import type { FastifyInstance, FastifyReply, FastifyRequest, FastifySchema } from 'fastify';
import Type, { type TObject } from 'typebox';
import { ANONYMOUS } from '../modules/accounts/caller.ts';
import type { Context } from '../platform/context.ts';
import { actorOf } from './actor.ts';
import { admit } from './admission.ts';
import type { Limiter } from './limits.ts';
import type { Policy } from './policies.ts';
import type { AnyCall, Download, Route } from './route.ts';
import { isStaffChange, recordStaffChange } from './staff-changes.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    policy?: Policy;
    contract?: Contract;
  }
}

const NO_FIELDS = Shape({});

export function statusOf(contract: Contract): number {
  return contract.status ?? (contract.response || contract.produces ? 200 : 204);
}

export function paramsOf({ path, contract }: Route): TObject {
  const names = Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => [name, Id]);
  return contract.params ?? Type.Object(Object.fromEntries(names));
}

function schemaOf(route: Route): FastifySchema {
  const { contract, method, path } = route;
  return {
    ...(path.includes('{') && { params: paramsOf(route) }),
    ...(contract.query && { querystring: contract.query }),
    ...(contract.headers && { headers: contract.headers }),
    ...(method !== 'GET' && !contract.upload && !contract.rawBody && { body: contract.body ?? NO_FIELDS }),
    ...(contract.response && { response: { [statusOf(contract)]: contract.response } }),
  };
}

function callOf(
  ctx: Context,
  request: FastifyRequest,
  reply: FastifyReply,
  caller = request.admission.caller,
): AnyCall {
  const { network, settings } = request.admission;
  const { params, query, headers, body } = request;
  return {
    ctx,
    caller,
    actor: actorOf(request, caller, network),
    settings,
    params,
    query,
    headers,
    body,
    request,
    reply,
  };
}

async function answer(ctx: Context, route: Route, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  const { contract, options } = route;
  const { caller } = request.admission;
  reply.code(statusOf(contract));

  if (options.shared && caller.kind !== 'staff' && caller.kind !== 'token') {
    // The handler never learns who asked, so nothing private can reach the cache.
    const render = async () =>
      Buffer.from(reply.serialize(await route.handler(callOf(ctx, request, reply, ANONYMOUS))) as string);
    const json = await (ctx.config.readCache ? ctx.cache.get(request.url, render) : render());
    return reply.type('application/json; charset=utf-8').send(json);
  }

  const call = callOf(ctx, request, reply);
  const result = await route.handler(call);
  if (isStaffChange(route, caller)) await recordStaffChange(route, call, result);
  if (!contract.produces) return reply.send(contract.response ? result : undefined);

  const { content, fileName } = result as Download;
  if (fileName) reply.header('content-disposition', `attachment; filename="${fileName.replace(/[^\w.-]/g, '_')}"`);
  return reply
    .type(/^text\/|\/xml$/.test(contract.produces) ? `${contract.produces}; charset=utf-8` : contract.produces)
    .send(content);
}

export function mount(app: FastifyInstance, ctx: Context, limit: Limiter, route: Route): void {
  app.route({
    method: route.method,
    url: `/api${route.path.replace(/\{(\w+)\}/g, ':$1')}`,
    schema: schemaOf(route),
    config: { policy: route.policy, contract: route.contract },
    onRequest: route.options.standalone ? [] : (request) => admit(ctx, limit, route, request),
    handler: route.options.standalone
      ? () => route.handler({ ctx } as AnyCall)
      : (request, reply) => answer(ctx, route, request, reply),
  });
}

/** Deny by default: the server does not start with a route that has no policy. */
export function requirePolicies(app: FastifyInstance): void {
  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.policy) throw new Error(`${method} ${url} declares no access policy`);
  });
}
