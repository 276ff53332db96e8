import { readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { drawPicture } from '../support/catalog.ts';
import { admin } from '../support/people.ts';
import { useShop } from '../support/shop.ts';
import { FILE, MB, MULTIPART, postRaw, statusesOf, underCaps, usageOf } from './capped.ts';

const shop = useShop();
const CAPS = { megabytes: 900, cpuSeconds: 15 };
let owner;
beforeAll(async () => {
  owner = await admin(shop);
});

const plain = (megapixels) => drawPicture(10_000, megapixels * 100);
const deep = (picture) => picture.ensureAlpha().toColourspace('rgb16');

const quickly = { compressionLevel: 1 };
/** One colour, the smaller with transparency, from libheif's `heif-enc`: sharp writes no HEIC. */
const heic = (megapixels) => ({
  toBuffer: () => readFile(new URL(`../fixtures/red-${megapixels}-megapixels.heic`, import.meta.url)),
});

test.each([
  ['a JPEG of 120 megapixels on its side', 201, () => plain(120).withMetadata({ orientation: 6 }).jpeg()],
  ['a JPEG of 121 megapixels', 413, () => plain(121).jpeg({ optimiseCoding: false })],
  ['a 16-bit PNG of 20,000 by 6,000 pixels', 201, () => deep(drawPicture(20_000, 6000)).png(quickly)],
  ['a PNG a million pixels wide', 413, () => drawPicture(1_000_000, 12).png(quickly)],
  ['a progressive JPEG of 52 megapixels', 201, () => plain(52).jpeg({ progressive: true, chromaSubsampling: '4:4:4' })],
  ['a progressive JPEG of 53 megapixels', 413, () => plain(53).jpeg({ progressive: true })],
  ['an interlaced 16-bit PNG of 52 megapixels', 201, () => deep(plain(52)).png({ ...quickly, progressive: true })],
  ['a WebP of 52 megapixels', 201, () => plain(52).webp({ lossless: true, effort: 0 })],
  ['a GIF of 52 megapixels', 201, () => plain(52).gif({ effort: 1, dither: 0 })],
  ['a 12-bit AVIF of 25 megapixels', 201, () => plain(25).ensureAlpha(0.5).avif({ effort: 0, bitdepth: 12 })],
  ['a HEIC of 52 megapixels', 201, () => heic(52)],
  ['a PNG of 121 megapixels', 413, () => plain(121).png(quickly)],
  ['a PNG 20,001 pixels wide', 413, () => drawPicture(20_001, 12).png(quickly)],
  ['an interlaced PNG of 53 megapixels', 413, () => plain(53).png({ ...quickly, progressive: true })],
  ['a WebP of 53 megapixels', 413, () => plain(53).webp({ lossless: true, effort: 0 })],
  ['a GIF of 53 megapixels', 413, () => plain(53).gif({ effort: 1, dither: 0 })],
  ['an AVIF of 26 megapixels', 413, () => plain(26).avif({ effort: 0 })],
  ['a HEIC of 53 megapixels', 413, () => heic(53)],
])('%s gets a %i', async (_name, status, draw) => {
  const file = await draw().toBuffer();
  await underCaps(shop, CAPS, async (api) => {
    expect((await owner.via(api).upload('/images', file)).status).toBe(status);
  });
});

test.each([
  ['PNG', () => deep(drawPicture(20_000, 6000)).png(quickly)],
  ['HEIC', () => heic(52)],
])('a %s is given up when 60 seconds pass while it is decoded', async (_name, draw) => {
  const file = await draw().toBuffer();
  await underCaps(shop, CAPS, async (api) => {
    const idle = usageOf(api.pid).cpuSeconds;
    const answer = owner.via(api).upload('/images', file);
    // No picture within the limits is that slow, so the process is frozen in the middle of one.
    await expect.poll(() => usageOf(api.pid).cpuSeconds - idle, { interval: 10 }).toBeGreaterThan(1);
    process.kill(api.pid, 'SIGSTOP');
    await sleep(61_000);
    process.kill(api.pid, 'SIGCONT');
    expect((await answer).body.code).toBe('PICTURE_DAMAGED');
  });
});

test('of forty pictures of 24 MB at once, those that find no room get a 429', async () => {
  const file = [await plain(10).jpeg().toBuffer(), Buffer.alloc(24 * MB)];
  const body = Buffer.concat([Buffer.from(FILE), ...file, Buffer.from('\r\n--edge--\r\n')]);
  await underCaps(shop, CAPS, async (api) => {
    const upload = () => postRaw(api, owner, '/images', MULTIPART, (outgoing) => outgoing.end(body));
    expect(Object.keys(await statusesOf(40, upload))).toEqual(['201', '429']);
  });
});
