import { InkframeError, messageOf } from '../../core/errors';
import { checkContent, loadError } from '../../core/files';
import { type ByteSource, bytesBetween } from './byte-source';
import { openFlac } from './flac';
import { skipId3 } from './id3';
import { openMp3 } from './mp3';
import { openOgg } from './ogg';
import { atMostStereo } from './stereo';
import { MAX_CHANNELS, MAX_SAMPLE_RATE, MIN_SAMPLE_RATE, type Pieces, type Track } from './track';
import { openWav } from './wav';

/** How far past its tags a file is searched for a signature. */
const HEAD_BYTES = 1 << 16;
const SIGNATURE = /(?:RIFF|RF64).{4}WAVE|^OggS|OggS\0.{22}|fLaC[\0\x80]\0\0"/s;
/** MP4, Matroska or WebM, AIFF, CAF, AU and WMA. Their data could be mistaken for MP3. */
const OTHER_CONTAINER = /^(?:.{4}ftyp|.E\xdf\xa3|FORM.{4}AIF|caff|\.snd|0&\xb2u)/s;

/** Tells the format by content. The track gives mono or stereo at one rate, and is never empty. */
export async function openTrack(source: ByteSource): Promise<Track> {
  const { what } = source;
  checkContent(what, source.read(0, 64));
  const track = await openByContent(source).catch((error: unknown) => {
    throw asLoadError(what, error);
  });
  const { sampleRate, speakers } = track;
  const usable = sampleRate >= MIN_SAMPLE_RATE && sampleRate <= MAX_SAMPLE_RATE;
  if (!usable || speakers.length > MAX_CHANNELS) {
    const reason =
      `it has ${speakers.length} channels at ${sampleRate} Hz. Export it with at most ` +
      `${MAX_CHANNELS}, at ${MIN_SAMPLE_RATE} to ${MAX_SAMPLE_RATE} Hz.`;
    throw loadError(what, reason, 'unsupported');
  }
  const empty = (): InkframeError => loadError(what, 'it holds no audio. Export it again.');
  if (!(track.frames > 0)) throw empty();
  return {
    ...track,
    speakers: speakers.length > 1 ? 'LR' : 'C',
    async *pieces(firstFrame, onDamage): Pieces {
      let isEmpty = true;
      try {
        for await (const channels of track.pieces(firstFrame, onDamage)) {
          if (channels.length !== speakers.length) {
            throw loadError(what, 'its rate or channels change midway. Export it again.');
          }
          isEmpty = false;
          yield atMostStereo(channels, speakers);
        }
      } catch (error) {
        throw asLoadError(what, error);
      }
      if (isEmpty && firstFrame === 0) throw empty();
    },
  };
}

/** The warning for a file that plays, but not all of it. */
export function flawWarning(what: string, track: Track): string {
  const seconds = (track.frames / track.sampleRate).toFixed(2);
  const flaw = track.cut ? `is cut short, and ends after ${seconds} s` : 'is damaged in places';
  return `the ${what} ${flaw}. Replace it with a whole copy.`;
}

async function openByContent(file: ByteSource): Promise<Track> {
  const start = Math.min(skipId3(file, 0), file.size);
  const head = file.read(start, HEAD_BYTES).toString('latin1');
  const isOther = OTHER_CONTAINER.test(head) || isBareAac(head);
  const match = isOther ? null : SIGNATURE.exec(head);
  const source = bytesBetween(file, start + (match?.index ?? 0), file.size);
  if (match?.[0].startsWith('OggS')) return openOgg(source);
  if (match) return match[0].startsWith('fLaC') ? openFlac(source) : openWav(source);
  const mp3 = isOther ? undefined : await openMp3(source);
  if (mp3) return mp3;
  const reason = 'it is not WAV, Ogg Vorbis, Opus, MP3 or FLAC. Convert it to one of those.';
  throw loadError(file.what, reason, isOther ? 'unsupported' : 'bad-data');
}

/** Its packets begin much as those of MP3 do, and each states where the next one is. */
function isBareAac(head: string): boolean {
  const header = /^\xff[\xf0\xf1\xf8\xf9].{5}/s;
  if (!header.test(head)) return false;
  const size = (Buffer.from(head.slice(3, 6), 'latin1').readUIntBE(0, 3) >> 5) & 0x1fff;
  return size > 0 && header.test(head.slice(size));
}

function asLoadError(what: string, error: unknown): InkframeError {
  if (error instanceof InkframeError) return error;
  const reason = `its data is damaged (${messageOf(error)}). Export it again.`;
  return loadError(what, reason, 'bad-data', error);
}
