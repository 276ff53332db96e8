import Type, { type Static } from 'typebox';
import { CUSTOMER_FIELDS, ENCODINGS, MAX_IMPORT_BYTES, PRODUCT_FIELDS } from '../rules/imports.ts';
import { Changes, defineContracts, Id, Nullable, OneOf, Page, pageQuery, Shape, Timestamp } from './kit.ts';

const Kind = OneOf(['products', 'customers']);
const Field = Nullable(
  OneOf([...PRODUCT_FIELDS, ...CUSTOMER_FIELDS], { description: 'Null: the column is not imported' }),
);
const count = (description: string) => Type.Integer({ description });

const choices = {
  dryRun: Type.Boolean({ description: 'Only report what would happen' }),
  images: Type.Boolean({ description: 'Fetch the pictures that the file links to', default: true }),
  kind: { ...Kind, description: 'Recognised from the columns when left out' },
  encoding: OneOf(ENCODINGS, { description: 'Needed only when a problem says that the text has two readings' }),
  decimalSeparator: OneOf(['.', ','], {
    description: 'Needed only when a problem says that a number has two readings',
  }),
  weightUnit: OneOf(['g', 'kg', 'lb', 'oz'], {
    description: 'Needed only when neither the header nor the cells name one',
  }),
};

export const ImportChoices = Changes({
  ...choices,
  mapping: Type.Array(Shape({ index: Type.Integer({ minimum: 0, maximum: 1000 }), field: Field }), {
    maxItems: 1000,
    description: 'Overrides what columns mean, by their `index`',
  }),
});
export type ImportChoices = Static<typeof ImportChoices>;

const ImportProblem = Shape(
  {
    row: Nullable(Type.Integer({ description: 'As a spreadsheet numbers it', examples: [7] })),
    column: Nullable(Type.String({ examples: ['Price'] })),
    message: Type.String({
      examples: ['"1,800" could be 1800 or 1.8. Choose the decimal separator, or write it without one.'],
    }),
    code: Type.String({
      description: 'AMBIGUOUS_NUMBER, AMBIGUOUS_ENCODING, WEIGHT_UNIT_UNKNOWN and MISSING_COLUMN ask for a choice',
      examples: ['AMBIGUOUS_NUMBER'],
    }),
    severity: OneOf(['error', 'warning'], {
      description: 'An error skips its product or customer; a warning does not',
    }),
  },
  { title: 'ImportProblem' },
);

const summary = {
  id: Id,
  status: OneOf(['running', 'done', 'failed']),
  dryRun: Type.Boolean(),
  fileName: Type.String({ examples: ['products.csv'] }),
  kind: Nullable(Kind),
  format: Nullable(OneOf(['shopify', 'woocommerce', 'sheet'])),
  products: count('Products created, changed or found unchanged'),
  variants: count("Those products' variants in the file"),
  customers: count('Accounts created'),
  created: Type.Integer(),
  changed: Type.Integer(),
  unchanged: Type.Integer(),
  skipped: count('Products or customers left out because of an error'),
  rowsDone: Type.Integer(),
  rowsTotal: count('0 until the file has been read once'),
  canRun: Type.Boolean({ description: 'The file is still kept: after a dry run or a failure, for a day' }),
  createdAt: Timestamp,
};

const ImportSummary = Shape(summary, { title: 'ImportSummary' });
export type ImportSummary = Static<typeof ImportSummary>;

export const Import = Shape(
  {
    ...summary,
    encoding: Nullable(OneOf(ENCODINGS, { description: 'How the text was read; null for a workbook' })),
    foreignCurrency: Nullable(
      Type.String({
        description: "A sign beside the prices that is not the shop's currency. Figures are never converted",
        examples: ['£'],
      }),
    ),
    columns: Type.Array(
      Shape({
        index: Type.Integer(),
        header: Type.String({ examples: ['Variant Price'] }),
        field: Field,
        sample: Type.String({ description: 'Its first value; empty for customers', examples: ['19.99'] }),
      }),
    ),
    preview: Type.Array(
      Shape({
        row: Type.Integer(),
        name: Type.String({ examples: ['Blue mug'] }),
        action: OneOf(['create', 'change', 'keep', 'skip']),
        variants: Type.Integer(),
        price: Nullable(Type.Integer({ description: 'The lowest', examples: [1999] })),
      }),
      { description: 'The first 100 products' },
    ),
    picturesPending: count('Pictures that are still being fetched'),
    problems: Type.Array(ImportProblem, { description: 'The first 1,000, by row' }),
    problemCount: Type.Integer(),
  },
  { title: 'Import' },
);
export type Import = Static<typeof Import>;

export const importsContracts = defineContracts('Imports', {
  'GET /imports': {
    id: 'listImports',
    summary: 'List the imports of the last 30 days',
    query: Shape(pageQuery),
    response: Page(ImportSummary),
  },
  'POST /imports': {
    id: 'startImport',
    summary: 'Import products or customers from a file',
    description:
      'Takes a Shopify or WooCommerce CSV, or a plain sheet (CSV or xlsx). Poll the import until it is no longer running. Customers also take the permission users:write.',
    // Closed, or a misspelt `dryRun` would import for real.
    query: Shape(Type.Partial(Type.Object(choices)).properties),
    upload: { maxBytes: MAX_IMPORT_BYTES },
    status: 202,
    response: Import,
  },
  'GET /imports/{id}': { id: 'getImport', summary: "Read an import's progress and result", response: Import },
  'POST /imports/{id}/run': {
    id: 'runImport',
    summary: 'Run an uploaded file again: to confirm a dry run, to try other choices, or to finish after a failure',
    description: 'Choices that are left out stay as they were, except `dryRun`.',
    body: ImportChoices,
    status: 202,
    response: Import,
    errors: ['IMPORT_RUNNING', 'IMPORT_FILE_GONE'],
  },
  'DELETE /imports/{id}': {
    id: 'discardImport',
    summary: "Discard an import's file and report",
    errors: ['IMPORT_RUNNING'],
  },
});
