import { beforeAll, expect, test } from 'vitest';
import { workbook, zip } from '../support/imports.ts';
import { admin } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { MB, times, underCaps } from './capped.ts';

const shop = useShop();
const LONG = { timeout: 900_000 };
/** These are held whole. */
const SHARED_TEXTS = { heap: 384, megabytes: 500, cpuSeconds: 15 };
let owner;
beforeAll(async () => {
  owner = await admin(shop);
});

/** Uploads the file, and lets a worker under caps read it. */
async function importUnder(caps, content, query = '?dryRun=true') {
  const { id } = await owner.must.upload(`/imports${query}`, content);
  const read = () => owner.must.get(`/imports/${id}`);
  await underCaps(shop, { program: 'worker', cpuSeconds: 5, ...caps }, () =>
    expect.poll(async () => (await read()).status, { ...LONG, interval: 500 }).not.toBe('running'),
  );
  return read();
}

const sheet = (header, count, rowOf) => [header, ...times(count, rowOf)].join('\n');
const HEADER = '<row><c t="str"><v>Name</v></c><c t="str"><v>Price</v></c></row>';
const MUG = '<row><c t="str"><v>Mug</v></c><c><v>1</v></c></row>';
const SHARED = '<c t="s"><v>0</v></c>';

function xlsx(rows, parts = {}) {
  return zip({
    'xl/workbook.xml': '<workbook xmlns:r="relations"><sheet name="Products" r:id="a"/></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="a" Target="sheet.xml"/></Relationships>',
    'xl/sheet.xml': `<worksheet>${HEADER}${rows}</worksheet>`,
    ...parts,
  });
}

const filled = (root, unit, megabytes) => `<${root}>${unit.repeat((megabytes * MB - 30) / unit.length)}</${root}>`;
const strings = (text, megabytes) => ({ 'xl/sharedStrings.xml': filled('sst', `<si><t>${text}</t></si>`, megabytes) });
const oneString = { 'xl/sharedStrings.xml': `<sst><si><t>${'x'.repeat(MB)}</t></si></sst>` };
const parts = (count) => Object.fromEntries(times(count - 3, (index) => [`part-${index}`, '']));

test('a million rows in 200 MB are read, each with a handle and a SKU of its own', LONG, async () => {
  const rowOf = (index) => `mug-${index},Mug ${index},MUG-${index},1.50,${'Glazed and fired.'.repeat(10)}`;
  const file = sheet('Handle,Name,SKU,Price,Description', 999_999, rowOf);
  expect(file.length).toBeGreaterThan(198 * MB);
  // The fingerprints of its handles and SKUs come on top of the usual cap.
  expect(await importUnder({ megabytes: 420, cpuSeconds: 200 }, file)).toMatchObject({
    status: 'done',
    created: 999_999,
  });
});

test('200,000 rows are read that were sorted so that no product ends before the last tenth', LONG, async () => {
  const rowOf = (index) => `vest-${index % 20_000},Vest,Size,${Math.floor(index / 20_000)},9,${'Knitted. '.repeat(40)}`;
  const file = sheet('Handle,Name,Option1 name,Option1 value,Price,Description', 200_000, rowOf);
  expect(await importUnder({ cpuSeconds: 90 }, file)).toMatchObject({ created: 20_000, variants: 200_000 });
});

test('1,000 products with the longest description are imported', LONG, async () => {
  const file = sheet('Name,Price,Description', 1000, (index) => `Book ${index},1,${'Long read. '.repeat(9090)}`);
  expect(await importUnder({ cpuSeconds: 60 }, file, '')).toMatchObject({ status: 'done', created: 1000 });
});

test('a product of 300,000 rows is refused', LONG, async () => {
  const file = sheet('Handle,Name,Option1 name,Option1 value,Price', 300_000, (index) => `sock,Sock,Size,${index},3`);
  expect(await importUnder({ cpuSeconds: 20 }, file)).toMatchObject({ status: 'done', created: 0, skipped: 1 });
});

test('a product of 150 MB is refused', LONG, async () => {
  const file = sheet('Handle,Name,Price,Description', 1900, () => `scarf,Scarf,3,${'Knitted.'.repeat(10_000)}`);
  expect(await importUnder({ cpuSeconds: 30 }, file)).toMatchObject({ problems: [{ code: 'PRODUCT_TOO_LONG' }] });
});

test('of 500 sheets the first 20 are looked at', async () => {
  const rows = ['Name,Price', 'Mug,1'].map((line) => line.split(','));
  const result = await importUnder({}, workbook(Object.fromEntries(times(500, (at) => [`Sheet ${at}`, rows]))));
  expect(result.problems.map(({ code }) => code)).toEqual(times(19, () => 'OTHER_SHEET'));
});

test("a picture's address may have 2,000 characters", async () => {
  const rowOf = (index) => `Print ${index},1,${'https://pictures.example.com/'.padEnd(2000 + index, 'x')}`;
  const { problems } = await importUnder({}, sheet('Name,Price,Image', 2, rowOf));
  expect(problems).toMatchObject([{ row: 3, code: 'PICTURE_FAILED' }]);
});

test('100,000 wrong rows are counted, and the first 1,000 reported', LONG, async () => {
  const result = await importUnder(
    { cpuSeconds: 30 },
    sheet('Name,Price', 100_000, (index) => `Mug ${index},free`),
  );
  expect([result.problemCount, result.problems.length, result.preview.length]).toEqual([100_000, 1000, 100]);
});

test.each([
  [
    '1,000 columns',
    () => sheet(`Name,Price${',Note'.repeat(998)}`, 1000, (at) => `Mug ${at},1${',x'.repeat(998)}`),
    {},
  ],
  ['an empty last row of Excel', () => xlsx(`${MUG}<row r="1048576"/>`), {}],
  ['10,000 parts', () => xlsx(MUG, parts(10_000)), {}],
  ['500 MB of XML', () => xlsx(`<!--${'x'.repeat(MB - 20)}--><row/>`.repeat(499) + MUG), { cpuSeconds: 15 }],
  ['100 MB of short shared texts', () => xlsx(MUG, strings('mug', 100)), SHARED_TEXTS],
  ['100 MB of long shared texts', () => xlsx(MUG, strings('Glazed. '.repeat(100), 100)), SHARED_TEXTS],
  ['20 MB of styles', () => xlsx(MUG, { 'xl/styles.xml': filled('cellXfs', '<xf/>', 20) }), { cpuSeconds: 15 }],
])('a file with %s is read', LONG, async (_name, content, caps) => {
  expect(await importUnder(caps, content())).toMatchObject({ status: 'done', skipped: 0 });
});

test.each([
  ['1,001 columns', () => `Name,Price\nMug,1\nJug,2${',x'.repeat(999)}`, 'ROW_TOO_LARGE'],
  ['a row of 6 MB', () => `Name,Price\nMug,1\n"${'x\n'.repeat(3 * MB)}",2`, 'ROW_TOO_LARGE'],
  ['1,000,001 rows', () => `Name,Price\nMug,1${'\n'.repeat(999_999)}Jug,2`, 'TOO_MANY_ROWS'],
  ['a million rows that all claim to be the third', () => xlsx(MUG + '<row r="3"/>'.repeat(2 ** 20)), 'TOO_MANY_ROWS'],
  ['10,001 parts', () => xlsx(MUG, parts(10_001)), 'DAMAGED_WORKBOOK'],
  ['XML that nests 100,000 deep', () => xlsx(MUG + '<a>'.repeat(100_000)), 'DAMAGED_WORKBOOK'],
  ['parts that claim 4 GB', () => workbook({ Sheet: [['Name']] }, { claimedSize: 2 ** 32 - 2 }), 'WORKBOOK_TOO_LARGE'],
  ['101 MB of shared texts', () => xlsx(MUG, strings('mug', 101)), 'WORKBOOK_TOO_LARGE'],
  ['21 MB of styles', () => xlsx(MUG, { 'xl/styles.xml': filled('cellXfs', '<xf/>', 21) }), 'WORKBOOK_TOO_LARGE'],
  ['one long text in every column', () => xlsx(`${MUG}<row>${SHARED.repeat(1000)}</row>`, oneString), 'ROW_TOO_LARGE'],
  ['one long text in every row', () => xlsx(`<row>${SHARED}</row>`.repeat(100_000), oneString), 'WORKBOOK_TOO_LARGE'],
])('a file with %s is refused', async (_name, content, code) => {
  expect(await importUnder({ cpuSeconds: 15 }, content())).toMatchObject({ status: 'failed', problems: [{ code }] });
});
