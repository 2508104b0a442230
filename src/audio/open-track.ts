import { checkContent, loadError } from '../core/files';
import type { ByteSource } from './byte-source';
import { openCompressed } from './compressed';
import { atMostStereo, type SpeakerOrder, VORBIS_ORDER, WAV_ORDER } from './stereo';
import { MAX_CHANNELS, MAX_SAMPLE_RATE, MIN_SAMPLE_RATE, type PcmAudio, type Track } from './track';
import { openWav } from './wav';

const HEAD_BYTES = 4096;

/** Tells the format by content. The track gives mono or stereo at one rate, and is never empty. */
export function openTrack(source: ByteSource): Track {
  const { what } = source;
  checkContent(what, source.read(0, 64));
  const start = sizeOfId3(source.read(0, 10));
  const head = source.read(start, HEAD_BYTES).toString('latin1');
  if (/^RIFF.{4}WAVE/s.test(head)) return checked(what, openWav(source), WAV_ORDER);
  if (head.startsWith('OggS') && head.startsWith('vorbis', 29)) {
    return checked(what, openCompressed(source, 'vorbis', start), VORBIS_ORDER);
  }
  if (head.startsWith('fLaC'))
    return checked(what, openCompressed(source, 'flac', start), WAV_ORDER);
  // An MPEG frame of layer 1 to 3, perhaps after a tagger's padding.
  if (/^\0*\xff[\xe2-\xe7\xf2-\xf7\xfa-\xff][^\xf0-\xff]/.test(head)) {
    return checked(what, openCompressed(source, 'mp3', start + head.indexOf('\xff')), WAV_ORDER);
  }
  const reason = 'it is not WAV, Ogg Vorbis, MP3 or FLAC. Convert it to one of those.';
  throw loadError(what, reason, /^OggS|^.{4}ftyp/s.test(head) ? 'unsupported' : 'bad-data');
}

function sizeOfId3(head: Buffer): number {
  if (head.length < 10 || head.toString('latin1', 0, 3) !== 'ID3') return 0;
  const footer = head[5] & 0x10 ? 10 : 0;
  return 10 + footer + head.subarray(6).reduce((size, byte) => size * 128 + (byte & 127), 0);
}

function checked(what: string, track: Track, order: SpeakerOrder): Track {
  return {
    async *pieces(firstFrame): AsyncGenerator<PcmAudio, void> {
      let first: PcmAudio | undefined;
      for await (const piece of track.pieces(firstFrame)) {
        const { sampleRate, channels } = piece;
        first ??= piece;
        const usable = sampleRate >= MIN_SAMPLE_RATE && sampleRate <= MAX_SAMPLE_RATE;
        if (!usable || channels.length > MAX_CHANNELS) {
          const reason =
            `it has ${channels.length} channels at ${sampleRate} Hz. Export it with at most ` +
            `${MAX_CHANNELS}, at ${MIN_SAMPLE_RATE} to ${MAX_SAMPLE_RATE} Hz.`;
          throw loadError(what, reason, 'unsupported');
        }
        if (sampleRate !== first.sampleRate || channels.length !== first.channels.length) {
          throw loadError(what, 'its rate or channels change midway. Export it again.');
        }
        yield { sampleRate, channels: atMostStereo(channels, order) };
      }
      if (!first && firstFrame === 0) throw loadError(what, 'it holds no audio. Export it again.');
    },
  };
}
