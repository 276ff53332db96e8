import { hash } from 'node:crypto';

const list = (text: string) => text.trim().split(/\s+/);

const LOOKS = list(`antique bright broad curved dappled deep fluted glazed hammered lofty matt narrow painted plain
  ribbed round slender speckled striped woven`);
const MATERIALS = list(`ash beech birch bronze cedar clay denim enamel felt flax hemp iron jute maple pewter pine
  porcelain suede teak wicker`);
/** Every product is one of these fifty, so a search for one matches about 2% of the catalogue. */
const GOODS = list(`armchair barrel beaker bookend broom bucket bureau caddy carafe casserole chest coaster colander
  cradle crate decanter doormat dresser duvet funnel goblet griddle hanger hook ladle mattress mortar parasol pillow
  platter pouffe rug satchel saucer screen shovel sideboard sieve skillet sofa spatula tankard throw towel trivet
  trolley trowel trunk tumbler whisk`);
const PROSE = list(`airy attic autumn breakfast brushed cellar cottage crafted dinner dried durable easy everyday fired
  firm friends grain guarantee heavy holiday indoors joined landing level mended neat oiled outdoors pantry pattern
  picnic porch pressed rim sanded season shade sized smart soft solid spring stacked steady supper terrace trimmed
  washed waxed window`);

export const PAGE_SIZE = 24;
export const STOCK = 1_000_000;
const PAGES_VISITED = 20;

export interface Item {
  number: number;
  name: string;
  slug: string;
  sku: string;
  description: string;
  cents: number;
}

export interface Catalogue {
  items: Item[];
  anyItem(): Item;
  twoItems(): [Item, Item];
  /** One of the first twenty, counted from 0. */
  anyPage(): number;
  /** A word to search for, and how many products hold it. */
  anySearch(): { word: string; matches: number };
  /** One that is in no name, and in about half of the descriptions. */
  anyProseWord(): string;
}

const nth = <Value>(values: Value[], index: number) => values[index % values.length] as Value;
const below = (limit: number) => Math.floor(Math.random() * limit);
export const anyOf = <Value>(values: Value[]): Value => nth(values, below(values.length));

/** The same for every shop and in every run: all its choices are bytes of a hash of its number. */
function itemOf(number: number): Item {
  const bytes = hash('sha512', String(number), 'buffer');
  const title = [LOOKS, MATERIALS, GOODS].map((words, at) => nth(words, bytes.readUInt16BE(at * 2)));
  const prose = Array.from(bytes.subarray(9, 34 + (bytes.readUInt8(8) % 30)), (byte) => nth(PROSE, byte));
  const name = `${title.join(' ')} ${number}`;
  return {
    number,
    name: name.charAt(0).toUpperCase() + name.slice(1),
    slug: name.replaceAll(' ', '-'),
    sku: `B${String(number).padStart(7, '0')}`,
    description: `One ${title.join(' ')}: ${prose.join(' ')}.`,
    cents: 500 + (bytes.readUInt16BE(6) % 49_500),
  };
}

export function createCatalogue(size: number): Catalogue {
  const items = Array.from({ length: size }, (_, index) => itemOf(index + 1));
  const searches = Array.from(
    Map.groupBy(items, ({ slug }) => nth(slug.split('-'), 2)),
    ([word, { length }]) => ({ word, matches: length }),
  );
  return {
    items,
    anyItem: () => anyOf(items),
    twoItems() {
      const first = below(size);
      return [nth(items, first), nth(items, first + 1 + below(size - 1))];
    },
    anyPage: () => below(Math.min(PAGES_VISITED, Math.floor(size / PAGE_SIZE))),
    anySearch: () => anyOf(searches),
    anyProseWord: () => anyOf(PROSE),
  };
}
