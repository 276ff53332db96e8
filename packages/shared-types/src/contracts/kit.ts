import Type, {
  type Static,
  type TArray,
  type TObject,
  type TOptional,
  type TProperties,
  type TSchema,
  type TSchemaOptions,
  type TString,
  type TUnsafe,
} from 'typebox';
import type { ErrorCode } from '../errors/index.ts';
import { MAX_AMOUNT } from '../rules/money.ts';

/** One route: the source of its validation, its serialisation, its OpenAPI operation and the SPA's types. */
export interface Contract {
  /** The OpenAPI operation id, which also names a staff change in the audit log. */
  id: string;
  summary: string;
  description?: string;
  /** Only needed for a path parameter that is not a UUID. */
  params?: TObject;
  query?: TObject;
  /** Lower-case names. */
  headers?: TObject;
  body?: TSchema;
  /** A multipart body with one part named `file`, and these text fields beside it. */
  upload?: { maxBytes: number; fields?: TObject };
  /** The handler gets the body's bytes, to check a signature over them. */
  rawBody?: true;
  /** 200 when there is an answer, 204 when there is none. */
  status?: 200 | 201 | 202;
  response?: TSchema;
  /** The media type of an answer that is not JSON. */
  produces?: string;
  /** Refusals of this route's own, beyond those of access, validation and limits. */
  errors?: readonly ErrorCode[];
}

type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

export function defineContracts<const Group extends Record<`${Method} /${string}`, Contract>>(
  tag: string,
  group: Group,
): { [Key in keyof Group]: Group[Key] & { tag: string } } {
  const tagged = Object.entries<Contract>(group).map(([key, contract]) => [key, { ...contract, tag }]);
  return Object.fromEntries(tagged);
}

/** An object that refuses unknown fields. Give it a `title` to make it a named type in the OpenAPI document. */
export function Shape<Properties extends TProperties>(
  properties: Properties,
  options: TSchemaOptions = {},
): TObject<Properties> {
  return Type.Object(properties, { ...options, additionalProperties: false });
}

/** A shape whose every field may be left out, as in a `PUT`. */
export function Changes<Properties extends TProperties>(
  properties: Properties,
  options: TSchemaOptions = {},
): TUnsafe<Partial<Static<TObject<Properties>>>> {
  return Type.Unsafe({ ...options, type: 'object', properties, additionalProperties: false });
}

/** Written as a list of types: `anyOf` would make the serialiser validate every value, and blur error messages. */
export function Nullable<Schema extends TSchema & { type?: string; enum?: unknown[] }>(
  schema: Schema,
): TUnsafe<Static<Schema> | null> {
  return Type.Unsafe({ ...schema, type: [schema.type, 'null'], ...(schema.enum && { enum: [...schema.enum, null] }) });
}

export function OneOf<const Value extends string>(
  values: readonly Value[],
  options: TSchemaOptions = {},
): TUnsafe<Value> {
  return Type.Unsafe({ ...options, type: 'string', enum: [...values] });
}

/** Shapes told apart by a literal `type` field, so that errors speak only of the one that was meant. */
export function Tagged<const Shapes extends TObject[]>(shapes: Shapes): TUnsafe<Static<Shapes[number]>> {
  return Type.Unsafe({ type: 'object', discriminator: { propertyName: 'type' }, oneOf: shapes });
}

/** One line of text that is not blank and holds no control character. */
export function Line(maxLength: number, example: string): TString {
  return Type.String({ minLength: 1, maxLength, format: 'line', examples: [example] });
}

export function Page<Item extends TSchema>(
  item: Item,
): TObject<{ items: TArray<Item>; nextCursor: TUnsafe<string | null> }> {
  return Shape({ items: Type.Array(item), nextCursor: Nullable(Type.String()) });
}

export const pageQuery = {
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: 100, default: 24 })),
  cursor: Type.Optional(Type.String({ maxLength: 2000, description: 'The `nextCursor` of the page before' })),
};

/** A list's `sort`: by age, and in these further ways. */
export function SortBy<const Name extends string = never>(
  ...names: Name[]
): TOptional<TUnsafe<'newest' | 'oldest' | NoInfer<Name>>> {
  return Type.Optional(OneOf(['newest', 'oldest', ...names], { default: 'newest' }));
}

export const Id = Type.String({ format: 'uuid', examples: ['019b3a52-7c41-7e0a-9d55-3f6c1b2a8e47'] });
export const Timestamp = Type.String({ format: 'date-time', examples: ['2026-03-14T09:30:00.000Z'] });
export const Email = Type.String({ format: 'email', maxLength: 254, examples: ['shopper@example.com'] });
export const Money = Type.Integer({
  minimum: 0,
  maximum: MAX_AMOUNT,
  description: "In the currency's minor unit",
  examples: [1999],
});
export const Currency = Type.String({ pattern: '^[A-Za-z]{3}$', description: 'ISO 4217', examples: ['USD'] });
export const Locale = OneOf(['en', 'de']);
export type Locale = Static<typeof Locale>;

export const idempotencyHeader = Type.Object({
  'idempotency-key': Type.Optional(
    Type.String({
      minLength: 1,
      maxLength: 255,
      description: 'Repeating a request with the same key repeats its answer',
    }),
  ),
});

export const Picture = Shape(
  {
    id: Id,
    url: Type.String({ examples: ['/media/9f2c…-1600.webp'] }),
    srcset: Type.String({ description: 'Every stored size, for the `srcset` of an `img`' }),
    width: Type.Integer({ examples: [1600] }),
    height: Type.Integer({ examples: [1600] }),
    alt: Type.String({ examples: ['A blue mug'] }),
  },
  { title: 'Picture' },
);
export type Picture = Static<typeof Picture>;
