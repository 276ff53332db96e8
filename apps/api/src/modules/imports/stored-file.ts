import { MAX_IMPORT_BYTES } from '@securecart/shared-types/rules/imports';
import { decrypt, encrypt } from '../../platform/encryption/cipher.ts';
import type { DataKey } from '../../platform/encryption/keys.ts';
import type { Storage } from '../../platform/storage.ts';
import type { SheetFile } from '../sheets/sheet.ts';

/** A file is kept as parts that are each encrypted alone, so that any range can be read in bounded memory. */
const PART_BYTES = 2 ** 20;
const KEY_PURPOSE = 'import-file';

const partName = (importId: string, part: number) => `imports/${importId}/${part}`;

/** Answers with the file's size. */
export async function storeFile(storage: Storage, key: DataKey, content: AsyncIterable<Buffer>): Promise<number> {
  const secret = key.derive(KEY_PURPOSE);
  const pending = Buffer.allocUnsafe(PART_BYTES);
  let size = 0;
  const flush = (length: number) => {
    const name = partName(key.id, Math.floor((size - 1) / PART_BYTES));
    return storage.put(name, encrypt(secret, name, pending.subarray(0, length)), 'application/octet-stream');
  };
  for await (const chunk of content) {
    for (let taken = 0; taken < chunk.length; ) {
      const copied = chunk.copy(pending, size % PART_BYTES, taken);
      taken += copied;
      size += copied;
      if (size % PART_BYTES === 0) await flush(PART_BYTES);
    }
  }
  if (size % PART_BYTES > 0) await flush(size % PART_BYTES);
  return size;
}

export function openStoredFile(storage: Storage, key: DataKey, size: number): SheetFile {
  const secret = key.derive(KEY_PURPOSE);
  let latest: { part: number; content: Buffer } | undefined;

  async function readPart(part: number): Promise<Buffer> {
    const name = partName(key.id, part);
    if (latest?.part !== part) {
      const pieces = await (await storage.get(name)).toArray();
      latest = { part, content: decrypt(secret, name, Buffer.concat(pieces)) };
    }
    return latest.content;
  }

  return {
    size,
    async *read(start = 0, end = size) {
      for (let offset = start - (start % PART_BYTES); offset < Math.min(end, size); offset += PART_BYTES) {
        yield (await readPart(offset / PART_BYTES)).subarray(Math.max(0, start - offset), end - offset);
      }
    },
  };
}

/** Without a size, as after an upload that broke off, every part that there could be. */
export function removeStoredFile(storage: Storage, importId: string, size = MAX_IMPORT_BYTES): Promise<void> {
  return storage.remove(Array.from({ length: Math.ceil(size / PART_BYTES) }, (_, part) => partName(importId, part)));
}
