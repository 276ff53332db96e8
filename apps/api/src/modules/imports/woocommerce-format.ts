import { CATALOG_LIMITS } from '@securecart/shared-types/rules/catalog';
import { OPTION_NUMBERS } from '@securecart/shared-types/rules/imports';
import { allocate } from '@securecart/shared-types/rules/money';
import { excerpt } from '../sheets/fault.ts';
import {
  categoryPathsIn,
  listedOf,
  listIn,
  type ProductDraft,
  type ProductFormat,
  picturesIn,
  taxClassOf,
  type VariantDraft,
  variantOf,
} from './draft.ts';
import type { Figures } from './figures.ts';
import { createNumberMap } from './number-map.ts';
import type { RowReader } from './row-reader.ts';

type Options = Record<string, string>;

const typeOf = (row: RowReader) => row.line('rowType')?.split(',')[0]?.toLowerCase() || 'simple';
/** WordPress stores names with these escaped. */
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#039': "'" };
const plain = (text: string) => text.replace(/&(amp|lt|gt|quot|#039);/g, (_, name) => ENTITIES[name] ?? '');

function attributesOf(row: RowReader): Map<string, string[]> {
  const pairs = OPTION_NUMBERS.map(
    (n) => [plain(row.line(`option${n}Name`) ?? ''), listIn(plain(row.line(`option${n}Value`) ?? ''))] as const,
  );
  return new Map(pairs.filter(([name]) => name));
}

/** The export writes a line break as `\n`, and WordPress makes paragraphs of blank lines only when it shows the text. */
function descriptionOf(row: RowReader): string | undefined {
  const parts = [row.text('shortDescription'), row.text('description')].filter((part) => part !== undefined);
  if (parts.length === 0) return undefined;
  const text = [...new Set(parts)]
    .filter(Boolean)
    .join('\n\n')
    .replace(/\\\\n|\n?\\n/g, (match) => (match === '\\\\n' ? '\\n' : '\n'));
  if (!/<[a-z]|&#?\w+;/i.test(text)) return text;
  const isBlock = (paragraph: string) => /^\s*<\/?(p|h\d|[uo]l|li|div|table|t[rdh]|blockquote|!--)/i.test(paragraph);
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => (isBlock(paragraph) ? paragraph : `<p>${paragraph}</p>`))
    .join('');
}

/** Every combination that a variation stands for: a blank attribute means any of the parent's values. */
function combinationsOf(row: RowReader, names: string[], offered: Map<string, string[]>): Options[] {
  const own = attributesOf(row);
  return names.reduce<Options[]>(
    (combinations, name) => {
      const values = own.get(name)?.length ? [own.get(name)?.join(', ') ?? ''] : (offered.get(name) ?? []);
      if (values.length === 0) return combinations;
      // One more than is allowed is enough to be refused for it.
      return combinations
        .slice(0, CATALOG_LIMITS.variants + 1)
        .flatMap((options) =>
          values.slice(0, CATALOG_LIMITS.variants + 1).map((value) => ({ ...options, [name]: value })),
        )
        .slice(0, CATALOG_LIMITS.variants + 1);
    },
    [{}],
  );
}

/** Copying one count to several variants would sell it several times. */
function shareStock(row: RowReader, stock: number | null | undefined, variants: VariantDraft[]): void {
  if (typeof stock !== 'number' || variants.length === 0) return;
  if (stock > 0 && variants.length > 1) row.warn('STOCK_SPLIT', 'stock', { stock, count: variants.length });
  const shares = allocate(
    stock,
    variants.map(() => 1),
  );
  for (const [at, variant] of variants.entries()) variant.stock = shares[at];
}

function variationsOf(parent: RowReader, rows: RowReader[], figures: Figures): VariantDraft[] {
  const offered = attributesOf(parent);
  const names = [...new Set(rows.flatMap((row) => [...attributesOf(row).keys()]))];
  const { stock: parentStock, weightGrams } = variantOf(parent, figures);
  const isOn = (row: RowReader) =>
    listedOf(row) !== false || listedOf(parent) === false || row.warn('VARIATION_DISABLED', 'published');
  const variations = rows.filter(isOn).map((row) => ({ row, combinations: combinationsOf(row, names, offered) }));

  // A variation for one combination outranks one for any value.
  const taken = new Set(
    variations.flatMap(({ combinations }) => (combinations.length === 1 ? JSON.stringify(combinations[0]) : [])),
  );
  const isFree = (options: Options) =>
    !taken.has(JSON.stringify(options)) && Boolean(taken.add(JSON.stringify(options)));

  const variants: VariantDraft[] = [];
  for (const { row, combinations } of variations) {
    if (variants.length > CATALOG_LIMITS.variants) break;
    const countsWithParent = row.text('stock') === 'parent';
    const { sku, stock, ...shared } = variantOf(
      countsWithParent ? { ...row, cell: (field) => (field === 'stock' ? '' : row.cell(field)) } : row,
      figures,
    );
    const own = (combinations.length === 1 ? combinations : combinations.filter(isFree)).map((options, at) => ({
      ...shared,
      options,
      sku: sku && (at === 0 ? sku : `${sku}-${at + 1}`),
      weightGrams: shared.weightGrams ?? weightGrams,
      pictureUrl: picturesIn(row, 'images')[0]?.url,
    }));
    shareStock(row, stock, own);
    variants.push(...own);
  }
  shareStock(
    parent,
    parentStock,
    variants.filter(({ stock }) => stock === undefined),
  );
  return variants;
}

/** One row for each product, and one for each variation, which names its parent by SKU or as `id:N`. */
export function wooCommerceFormat(): ProductFormat {
  const parentRows = createNumberMap();

  return {
    observe(row) {
      if (typeOf(row) !== 'variable') return;
      for (const reference of [`id:${row.line('rowId')}`, row.line('sku')])
        if (reference) parentRows.set(reference, row.number);
    },
    keyOf(row) {
      if (typeOf(row) === 'variation') return parentRows.get(row.line('parent') ?? '')?.toString();
      return typeOf(row) === 'variable' ? String(row.number) : undefined;
    },
    draftOf(rows, figures) {
      const product = rows.find((row) => typeOf(row) !== 'variation') ?? rows[0];
      const variations = rows.filter((row) => row !== product);
      const type = typeOf(product);
      const name = plain(product.line('name') ?? '') || undefined;
      const draft: ProductDraft = { row: product.number, name, variants: [], pictures: [] };
      if (type !== 'simple' && type !== 'variable') {
        if (type === 'variation') product.fail('PARENT_MISSING', 'parent');
        else product.fail('UNSUPPORTED_TYPE', 'rowType', { name: excerpt(name ?? ''), type: excerpt(type) });
        return draft;
      }

      const variants = type === 'simple' ? [variantOf(product, figures)] : variationsOf(product, variations, figures);
      const categories = product.line('categories');
      return {
        ...draft,
        description: descriptionOf(product),
        listed: listedOf(product),
        taxClass: taxClassOf(product),
        categoryPaths:
          categories === undefined ? undefined : categoryPathsIn(categories, true).map((path) => path.map(plain)),
        variants,
        pictures: [product, ...variations].flatMap((row) => picturesIn(row, 'images')),
      };
    },
  };
}
