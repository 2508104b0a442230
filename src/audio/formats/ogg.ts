import { createDecoder } from '../../../platform/codecs/audio';
import { loadError } from '../../core/files';
import type { ByteSource } from './byte-source';
import { taggedLoop } from './comments';
import { OGG_MAPPINGS, type OggMapping } from './ogg-codecs';
import { listStreams, type OggStream, readPackets } from './ogg-pages';
import { decodePackets } from './packets';
import { between, countFrames, type Pieces, type Track } from './track';

const MAX_LINKS = 256;

const ignore = (): void => {};

/** Opens the sound of an Ogg file. Of files that were joined end to end, each plays in turn. */
export async function openOgg(source: ByteSource): Promise<Track> {
  const links: Track[] = [];
  const streams = await listStreams(source);
  let lastLink = -1;
  for (const stream of streams) {
    if (stream.link === lastLink) continue;
    const head = readPackets(source, stream.pages, 0).next().value?.bytes.toString('latin1', 0, 64);
    const mapping = OGG_MAPPINGS.find(({ signature }) => signature.test(head ?? ''));
    if (!mapping) continue;
    if (stream.link >= MAX_LINKS) {
      const reason = `it joins more than ${MAX_LINKS} streams. Export it as one.`;
      throw loadError(source.what, reason, 'limit-exceeded');
    }
    lastLink = stream.link;
    const link = await openStream(source, stream, mapping);
    if (link) links.push(link);
  }
  if (links.length > 0) return chain(source.what, links);
  if (lastLink >= 0) throw loadError(source.what, 'it holds no audio. Export it again.');
  const reason =
    'it is an Ogg file with no Vorbis, Opus or FLAC in it. Convert it to one of those.';
  throw loadError(source.what, reason, 'unsupported');
}

function chain(what: string, links: Track[]): Track {
  const [{ sampleRate, speakers, loop }] = links;
  if (links.some((link) => link.sampleRate !== sampleRate || link.speakers !== speakers)) {
    throw loadError(what, 'its rate or channels change midway. Export it again.');
  }
  return {
    sampleRate,
    speakers,
    loop,
    frames: links.reduce((sum, link) => sum + link.frames, 0),
    cut: links.some((link) => link.cut),
    async *pieces(firstFrame, onDamage): Pieces {
      for (const link of links) {
        if (firstFrame < link.frames) yield* link.pieces(firstFrame, onDamage);
        firstFrame = Math.max(0, firstFrame - link.frames);
      }
    },
  };
}

async function openStream(
  source: ByteSource,
  { pages, complete }: OggStream,
  mapping: OggMapping,
): Promise<Track | undefined> {
  const headers: Buffer[] = [];
  const opening: Buffer[] = [];
  /** The first page on which a packet of sound ends. */
  let firstPage: number | undefined;
  for (const { bytes, page } of readPackets(source, pages, 0)) {
    if (firstPage === undefined && mapping.isHeader(bytes, headers.length)) headers.push(bytes);
    else if (page === (firstPage ??= page)) opening.push(bytes);
    else break;
  }
  if (firstPage === undefined) return undefined;
  const soundPage = firstPage;
  const { codec, sampleRate, speakers, comments, delay, gain, warmUp } = mapping.read(headers);

  // A recording of a broadcast does not count from 0, so the first page is decoded to see.
  const opened = await countFrames(decodePackets(await createDecoder(codec), opening, ignore));
  const { granule } = pages[soundPage];
  const isTrimmedAtEnd = soundPage === pages.length - 1 && granule < opened;
  const origin = granule < 0 || isTrimmedAtEnd ? 0 : granule - opened;
  const zero = Math.max(origin, 0) + delay;

  /** The packets that end after the page `after`, or else all that hold sound. */
  function* packetsAfter(after: number): Generator<Buffer, void> {
    if (after < soundPage) yield* opening;
    const last = Math.max(after, soundPage);
    // The first of them may begin on that page.
    for (const { bytes, page } of readPackets(source, pages, last)) if (page > last) yield bytes;
  }

  /** The last packets that end on the page `page` or before it. */
  function packetsUpTo(page: number): Buffer[] {
    for (let back = 1; ; back *= 2) {
      const from = page - back;
      const packets = from < soundPage ? [...opening] : [];
      for (const packet of readPackets(source, pages, Math.max(from, soundPage))) {
        if (packet.page > page) break;
        if (packet.page > soundPage) packets.push(packet.bytes);
      }
      if (packets.length >= warmUp || from < soundPage) return packets.slice(-warmUp);
    }
  }

  async function* decodeBetween(first: number, end: number, onDamage: () => void): Pieces {
    const page = pages.findLastIndex(
      ({ granule }, index) => index >= soundPage && granule >= 0 && granule <= first,
    );
    const decode = await createDecoder(codec);
    if (page >= 0 && warmUp > 0) await decode(packetsUpTo(page));
    const pieces = decodePackets(decode, packetsAfter(page), onDamage);
    const at = page < 0 ? origin : pages[page].granule;
    for await (const channels of between(pieces, at, first, end)) {
      yield gain === 1 ? channels : channels.map((samples) => samples.map((x) => x * gain));
    }
  }

  let end = Math.max(zero, pages.findLast((page) => page.granule >= 0)?.granule ?? 0);
  if (!complete) end += await countFrames(decodeBetween(end, Infinity, ignore));
  return {
    sampleRate,
    frames: end - zero,
    speakers,
    loop: taggedLoop(comments, sampleRate),
    cut: !complete,
    pieces: (firstFrame, onDamage) => decodeBetween(zero + firstFrame, end, onDamage),
  };
}
