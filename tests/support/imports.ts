import { crc32, deflateRawSync } from 'node:zlib';

/** Uploads a file, lets the worker run, and answers with the finished import. */
export async function importFile(shop, client, content, query = '') {
  const { id } = await client.must.upload(`/imports${query}`, content, { fileName: 'upload.csv' });
  await shop.runJobs();
  return client.must.get(`/imports/${id}`);
}

export const problemsOf = (result) => result.problems.map(({ row, column, code }) => `${row} ${column} ${code}`);

function littleEndian(...fields) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      if (value) field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** With `claimedSize`, each part says that it unpacks to that. */
export function zip(parts, claimedSize) {
  const [entries, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(parts)) {
    const [name, content] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(content);
    const header = littleEndian(
      [2, 20],
      [2],
      [2, 8],
      [4],
      [4, crc32(content)],
      [4, packed.length],
      [4, claimedSize ?? content.length],
      [2, name.length],
      [2],
    );
    entries.push(Buffer.concat([Buffer.from('PK\x03\x04'), header, name, packed]));
    directory.push(
      Buffer.concat([Buffer.from('PK\x01\x02'), littleEndian([2, 20]), header, littleEndian([10], [4, offset]), name]),
    );
    offset += entries.at(-1).length;
  }
  const end = littleEndian(
    [4],
    [2, entries.length],
    [2, entries.length],
    [4, Buffer.concat(directory).length],
    [4, offset],
    [2],
  );
  return Buffer.concat([...entries, ...directory, Buffer.from('PK\x05\x06'), end]);
}

/** An xlsx file of named sheets. A cell is text, a number, or `{ date }` with a serial number. */
export function workbook(sheets, { claimedSize } = {}) {
  const strings = [];
  const cell = (value, reference) => {
    if (value === '') return '';
    if (typeof value === 'string') return `<c r="${reference}" t="s"><v>${strings.push(value) - 1}</v></c>`;
    return `<c r="${reference}" s="${value.date ? 1 : 0}"><v>${value.date ?? value}</v></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((value, column) => cell(value, `${'ABCDEFGH'[column]}${at + 1}`)).join('')}</row>`;
  const names = Object.keys(sheets);
  const each = (render) => names.map(render).join('');
  return zip(
    {
      ...Object.fromEntries(
        names.map((name, at) => [
          `xl/worksheets/${at}.xml`,
          `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
        ]),
      ),
      'xl/workbook.xml': `<workbook xmlns:r="relations"><sheets>${each((name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Target="worksheets/${at}.xml"/>`)}</Relationships>`,
      'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
      'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><r><t>${text.replaceAll('&', '&amp;')}</t></r><rPh><t>guide</t></rPh></si>`).join('')}</sst>`,
    },
    claimedSize,
  );
}
