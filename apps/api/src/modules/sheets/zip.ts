import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import yauzl, { type Entry, type Options, type RandomAccessReader, type ZipFile } from 'yauzl';
import { isOutage } from '../../platform/outage.ts';
import { SheetFault } from './fault.ts';
import { MAX_ROW_BYTES, type SheetFile } from './sheet.ts';

export const MAX_UNPACKED_MB = 500;
const MAX_ENTRIES = 10_000;
const MAX_XML_DEPTH = 64;

/** Tag and attribute names come without their namespace prefix. */
export interface XmlListener {
  open?(tag: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export interface Archive {
  sizeOf(path: string): number | undefined;
  /** Yields after each piece of the part, so that the caller can hand on what it has gathered. */
  scan(path: string, listener: XmlListener): AsyncIterable<void>;
}

const asFault = (error: unknown) =>
  error instanceof SheetFault || isOutage(error) ? error : new SheetFault('DAMAGED_WORKBOOK');
const local = (name: string) => name.slice(name.indexOf(':') + 1);

async function listEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  if (zip.entryCount > MAX_ENTRIES) throw new SheetFault('DAMAGED_WORKBOOK');
  await new Promise((resolve, reject) => {
    zip.on('entry', (entry: Entry) => entries.set(entry.fileName.toLowerCase(), entry));
    zip.on('end', resolve).on('error', reject);
  });
  // The declared sizes can be believed: yauzl stops an entry that outgrows its own.
  if (entries.values().reduce((total, entry) => total + entry.uncompressedSize, 0) > MAX_UNPACKED_MB * 2 ** 20) {
    throw new SheetFault('WORKBOOK_TOO_LARGE', { values: { limit: MAX_UNPACKED_MB } });
  }
  return entries;
}

async function* scanXml(content: Readable, listener: XmlListener): AsyncIterable<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  let sinceTag = 0;
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_XML_DEPTH) throw new SheetFault('DAMAGED_WORKBOOK');
    sinceTag = 0;
    const id = Object.keys(attributes).find((key) => key.endsWith(':id'));
    listener.open?.(local(name), id ? { ...attributes, id: attributes[id] ?? '' } : attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    listener.close?.(local(name));
  });
  for (const event of ['text', 'cdata'] as const) parser.on(event, (text) => listener.text?.(text));

  for await (const text of content.setEncoding('utf8')) {
    sinceTag += text.length;
    if (sinceTag > MAX_ROW_BYTES) throw new SheetFault('ROW_TOO_LARGE');
    parser.write(text);
    yield;
  }
  parser.close();
}

/** Reads a zip of XML parts in place, without unpacking it to memory or disk. */
export async function openArchive(file: SheetFile): Promise<Archive> {
  class Reader extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      return Readable.from(file.read(start, end), { objectMode: false });
    }
  }
  const open = promisify<RandomAccessReader, number, Options, ZipFile>(yauzl.fromRandomAccessReader);
  try {
    const zip = await open(new Reader(), file.size, { autoClose: false });
    const entries = await listEntries(zip);
    return {
      sizeOf: (path) => entries.get(path.toLowerCase())?.uncompressedSize,
      async *scan(path, listener) {
        const entry = entries.get(path.toLowerCase());
        try {
          if (entry) yield* scanXml(await promisify<Entry, Readable>(zip.openReadStream.bind(zip))(entry), listener);
        } catch (error) {
          throw asFault(error);
        }
      },
    };
  } catch (error) {
    throw asFault(error);
  }
}
