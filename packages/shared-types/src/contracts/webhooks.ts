import Type, { type Static } from 'typebox';
import { EVENT_TYPES } from '../rules/events.ts';
import { Changes, defineContracts, Id, Nullable, OneOf, Page, pageQuery, Shape, SortBy, Timestamp } from './kit.ts';

const fields = {
  url: Type.String({ format: 'uri', maxLength: 2000, examples: ['https://erp.example.com/securecart'] }),
  events: Type.Array(OneOf(EVENT_TYPES), { minItems: 1, maxItems: EVENT_TYPES.length, uniqueItems: true }),
  active: Type.Boolean(),
};

const stored = { id: Id, ...fields, createdAt: Timestamp };
export const Webhook = Shape(stored, { title: 'Webhook' });
export type Webhook = Static<typeof Webhook>;

export const WebhookDelivery = Shape(
  {
    id: { ...Id, description: 'Sent as `webhook-id`, the same on every attempt' },
    type: OneOf(EVENT_TYPES),
    data: Type.Unsafe<Record<string, string | number | null>>({ type: 'object', additionalProperties: true }),
    status: OneOf(['pending', 'delivered', 'failed']),
    attempts: Type.Integer(),
    responseStatus: Nullable(Type.Integer({ examples: [200] })),
    error: Nullable(Type.String()),
    createdAt: Timestamp,
    attemptedAt: Nullable(Timestamp),
  },
  { title: 'WebhookDelivery' },
);
export type WebhookDelivery = Static<typeof WebhookDelivery>;

export const webhooksContracts = defineContracts('Webhooks', {
  'GET /webhooks': {
    id: 'listWebhooks',
    summary: 'List webhooks',
    query: Shape(pageQuery),
    response: Page(Webhook),
  },
  'POST /webhooks': {
    id: 'createWebhook',
    summary: 'Subscribe an address to events',
    description: 'Deliveries are signed by the Standard Webhooks convention. The secret is shown only in this answer.',
    body: Shape({ ...fields, active: Type.Optional(fields.active) }),
    status: 201,
    response: Shape({ ...stored, secret: Type.String({ examples: ['whsec_c2hvd24gb25seSBvbmNl'] }) }),
    errors: ['TOO_MANY_WEBHOOKS'],
  },
  'PUT /webhooks/{id}': { id: 'changeWebhook', summary: 'Change a webhook', body: Changes(fields), response: Webhook },
  'DELETE /webhooks/{id}': { id: 'deleteWebhook', summary: 'Delete a webhook and its log' },
  'GET /webhooks/{id}/deliveries': {
    id: 'listWebhookDeliveries',
    summary: "List a webhook's deliveries of the last 30 days",
    query: Shape({ status: Type.Optional(WebhookDelivery.properties.status), sort: SortBy(), ...pageQuery }),
    response: Page(WebhookDelivery),
  },
  'POST /webhooks/{id}/deliveries/{deliveryId}/resend': {
    id: 'resendWebhookDelivery',
    summary: 'Send a delivery again',
    status: 202,
    response: WebhookDelivery,
  },
});
