import type { MultipartFile } from '@fastify/multipart';
import { Shape } from '@securecart/shared-types/contracts/kit';
import type { FastifyRequest } from 'fastify';
import { invalidField, Problem } from '../platform/problem.ts';
import { createCheck } from '../platform/validation.ts';

export interface Upload<Content> {
  content: Content;
  /** As the client named it: text to show, never a path. */
  fileName: string;
  /** The text fields beside the file. They are complete, and checked against the contract, once it has been read. */
  fields: Record<string, string | undefined>;
}

/** Room for the multipart envelope around a file of the greatest size. */
const ENVELOPE_BYTES = 64 * 1024;
/** For all the files that this process is receiving whole, or working on. */
const MAX_HELD_BYTES = 256 * 2 ** 20;
let heldBytes = 0;
const NO_FIELDS = Shape({});
const checks = new WeakMap<object, (input: unknown) => void>();

const malformed = () =>
  new Problem('MALFORMED_REQUEST', { detail: 'The upload is not complete, well-formed multipart data.' });

function uploadOf(request: FastifyRequest) {
  const upload = request.routeOptions.config.contract?.upload;
  if (!upload) throw new Error('The contract declares no upload');
  return upload;
}

/** The parser drops what is beyond its limits, but reads on for as long as a body of unstated length lasts. */
function cutOffAfter({ raw }: FastifyRequest, maxBytes: number): () => boolean {
  let received = 0;
  raw.on('data', function count(chunk: Buffer) {
    received += chunk.length;
    if (received > maxBytes) raw.off('data', count).emit('error', new Error('The body is too large'));
  });
  return () => received > maxBytes;
}

/** The content throws, instead of just ending, if the file turns out too large or cut short, or a field is wrong. */
export async function streamUpload(request: FastifyRequest): Promise<Upload<AsyncIterable<Buffer>>> {
  const upload = uploadOf(request);
  const tooLarge = () =>
    new Problem('PAYLOAD_TOO_LARGE', {
      detail: `The file may have at most ${Math.floor(upload.maxBytes / 2 ** 20)} MB.`,
    });

  if (!request.isMultipart())
    throw new Problem('UNSUPPORTED_MEDIA_TYPE', { detail: 'Send multipart/form-data with a part named "file".' });
  if (Number(request.headers['content-length']) > upload.maxBytes + ENVELOPE_BYTES) throw tooLarge();
  const limits = { fileSize: upload.maxBytes, files: 1, fields: 10, fieldSize: 16_384 };
  const isCutOff = cutOffAfter(request, upload.maxBytes + ENVELOPE_BYTES);
  const options = { limits, throwFileSizeLimit: false };
  const parts = request.parts(options);
  const fields: Upload<unknown>['fields'] = {};

  /** Gathers text fields up to the next file, or the end. */
  async function nextFile(): Promise<MultipartFile | undefined> {
    for (;;) {
      const { value: next } = await parts.next().catch(() => {
        throw isCutOff() ? tooLarge() : malformed();
      });
      if (next?.type !== 'field') return next;
      fields[next.fieldname] = String(next.value);
    }
  }

  const part = await nextFile();
  if (part?.fieldname !== 'file') throw invalidField('file', 'REQUIRED');
  const { file } = part;
  const schema = upload.fields ?? NO_FIELDS;
  const check = checks.get(schema) ?? createCheck(schema, 'json');
  checks.set(schema, check);

  async function* content(): AsyncIterable<Buffer> {
    try {
      yield* file;
    } catch {
      throw isCutOff() ? tooLarge() : malformed();
    }
    if (file.truncated) throw tooLarge();
    // Ignoring one would let `dryRun`, sent here instead of in the query, import for real.
    await nextFile();
    check(fields);
  }
  return {
    content: content(),
    fileName: (part.filename ?? '')
      .toWellFormed()
      .replace(/\p{Cc}/gu, '')
      .slice(0, 200)
      .toWellFormed(),
    fields,
  };
}

/** Holds the whole file in memory while `use` runs. Room is claimed before the first byte is read. */
export async function withUpload<Result>(
  request: FastifyRequest,
  use: (upload: Upload<Buffer>) => Promise<Result>,
): Promise<Result> {
  const room = Math.min(Number(request.headers['content-length'] ?? Infinity), uploadOf(request).maxBytes);
  if (heldBytes + room > MAX_HELD_BYTES)
    throw new Problem('RATE_LIMITED', { detail: 'Many uploads are waiting their turn.', retryAfterSeconds: 5 });
  heldBytes += room;
  try {
    const upload = await streamUpload(request);
    const content = Buffer.alloc(room);
    let size = 0;
    for await (const chunk of upload.content) size += chunk.copy(content, size);
    return await use({ ...upload, content: content.subarray(0, size) });
  } finally {
    heldBytes -= room;
  }
}
