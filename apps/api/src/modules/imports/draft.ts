import type { ProductField } from '@securecart/shared-types/rules/imports';
import type { Finding } from '../sheets/fault.ts';
import type { Figures } from './figures.ts';
import type { RowReader } from './row-reader.ts';

// What a file says of a product. A field that is undefined is one that the file says nothing of.

export interface VariantDraft {
  row: number;
  sku?: string;
  options?: Record<string, string>;
  price?: number;
  compareAtPrice?: number | null;
  stock?: number | null;
  weightGrams?: number;
  pictureUrl?: string;
}

interface PictureDraft {
  url: string;
  alt: string;
  row: number;
  column: string;
}

export interface ProductDraft {
  row: number;
  handle?: string;
  name?: string;
  description?: string;
  listed?: boolean;
  taxClass?: string;
  categoryPaths?: string[][];
  variants: VariantDraft[];
  pictures: PictureDraft[];
}

/** How one shop's export spreads a product over rows. */
export interface ProductFormat {
  /** Sees every row before any is grouped. */
  observe?(row: RowReader): void;
  /** Rows with the same key make one product; a row without one stands alone. */
  keyOf(row: RowReader): string | undefined;
  draftOf(rows: [RowReader, ...RowReader[]], figures: Figures): ProductDraft;
}

export interface ReadProduct {
  draft: ProductDraft;
  findings: Finding[];
  rowCount: number;
  bytes: number;
  /**
   * Which of the shop's products of this name it may be: one for each earlier product of the file that has the name and
   * neither handle nor SKU is passed over. Null if it is none of them.
   */
  namesakes: number | null;
}

/** Splits at a separator that no backslash escapes. */
function splitEscaped(text: string, separator: ',' | '>'): string[] {
  const parts = text.match(new RegExp(`(?:\\\\.?|[^\\\\${separator}])+`, 'gs')) ?? [];
  return parts.map((part) => part.trim()).filter(Boolean);
}

const unescaped = (text: string) => text.replace(/\\([,>\\])/g, '$1');

export function listIn(text: string): string[] {
  return splitEscaped(text, ',').map(unescaped);
}

/** `A > B, C` is two paths. In Shopify's one path a comma is just a comma. */
export function categoryPathsIn(text: string, isList: boolean): string[][] {
  const paths = isList ? splitEscaped(text, ',') : [text];
  return paths.map((path) => splitEscaped(path, '>').map(unescaped)).filter((path) => path.length > 0);
}

/** Addresses may hold commas themselves, so a list is only split where the next address begins. */
export function picturesIn(row: RowReader, field: ProductField, alt = ''): PictureDraft[] {
  const urls = (row.text(field) ?? '')
    .split(/[\s,;|]*[\s;|](?=https?:)|,(?=https?:)/i)
    .map((url) => url.trim().replace(/\\,/g, ','));
  return urls.filter(Boolean).map((url) => ({ url, alt, row: row.number, column: row.header(field) }));
}

function skuOf(row: RowReader): string | undefined {
  const sku = row.line('sku');
  if (sku && /^\d[.,]\d+E\+\d{2}$/.test(sku)) return row.fail('ROUNDED_CODE', 'sku');
  // Shopify guards a code of digits from being taken for a number.
  return sku?.replace(/^'(?=\d+$)/, '') || undefined;
}

export function taxClassOf(row: RowReader): string | undefined {
  const [isTaxable, name] = [row.flag('taxable'), row.line('taxClass')];
  if (isTaxable === false) return 'exempt';
  return name === '' ? 'standard' : name;
}

/** Listed only if no column says otherwise. */
export function listedOf(row: RowReader): boolean | undefined {
  const flags = [row.flag('published'), row.flag('status')].filter((flag) => flag !== undefined);
  return flags.length > 0 ? flags.every(Boolean) : undefined;
}

function isSaleOn(row: RowReader): boolean {
  const dayOf = (field: 'saleStarts' | 'saleEnds') => {
    const text = row.text(field);
    return text ? (/^\d{4}-\d\d-\d\d/.exec(text)?.[0] ?? row.fail('NOT_A_DATE', field)) : undefined;
  };
  const today = new Date().toISOString().slice(0, 10);
  return (dayOf('saleStarts') ?? today) <= today && today <= (dayOf('saleEnds') ?? today);
}

/** A sale price is the price, and the regular one is then what it is compared with. */
function pricesOf(row: RowReader, figures: Figures): Pick<VariantDraft, 'price' | 'compareAtPrice'> {
  const regular = figures.money(row, 'price') ?? undefined;
  const sale = figures.money(row, 'salePrice');
  const compareAtPrice = figures.money(row, 'compareAtPrice');
  if (typeof sale === 'number' && isSaleOn(row)) return { price: sale, compareAtPrice: regular ?? compareAtPrice };
  return { price: regular, compareAtPrice: compareAtPrice ?? (sale === undefined ? compareAtPrice : null) };
}

const SOLD_OUT = /^(0|n|no|false|nein|falsch|non|nee|out.?of.?stock|sold.?out|unavailable|ausverkauft)$/i;
const UNTRACKED = /^(|no|false|0|nein|falsch)$/i;

/** Shopify leaves the quantities out of the export of a shop with several locations. */
export function lacksQuantity(row: RowReader): boolean {
  return row.cell('stock') === undefined && !UNTRACKED.test(row.text('stockTracker') ?? '');
}

/** A blank quantity changes nothing: only a tracker column can say that stock is not tracked. */
function stockOf(row: RowReader, figures: Figures): number | null | undefined {
  const tracker = row.text('stockTracker');
  if (tracker !== undefined && UNTRACKED.test(tracker)) return null;
  const quantity = figures.stock(row);
  if (typeof quantity === 'number') return quantity;
  return (tracker && quantity === null) || SOLD_OUT.test(row.text('inStock') ?? '') ? 0 : undefined;
}

export function variantOf(row: RowReader, figures: Figures): VariantDraft {
  return {
    row: row.number,
    sku: skuOf(row),
    ...pricesOf(row, figures),
    stock: stockOf(row, figures),
    weightGrams: figures.grams(row) ?? undefined,
  };
}
