import { InkframeError } from '../../core/errors';
import { EMOJI, IGNORABLE, propertiesOf } from '../unicode/properties';
import type { Face } from './face';
import { fileSource } from './face-sources';
import { rankedFallbacks } from './installed/fallback-ranking';
import type { Strike } from './strike';

const SPACE = 0x20;
const TEXT_SELECTOR = '\ufe0e';
const MAX_CHOICES = 32_768;
/** Longer clusters than any emoji sequence are not worth remembering. */
const MAX_REMEMBERED_LENGTH = 32;
const WANTS_EMOJI = /\ufe0f|\u20e3|\p{Emoji_Modifier}/u;
/** What a private character means is up to each font, so no stranger may supply it. */
const PRIVATE = /^\p{Co}/u;

type Repertoire = Pick<Face, 'covers'>;

function coversEach(face: Repertoire, text: string): boolean {
  for (const character of text) {
    const codePoint = character.codePointAt(0) as number;
    if (!face.covers(codePoint) && !(propertiesOf(codePoint) & IGNORABLE)) return false;
  }
  return true;
}

/** Shaping composes and decomposes accents as the font needs, so either form will do. */
export function coversCluster(face: Repertoire, cluster: string): boolean {
  return (
    coversEach(face, cluster) ||
    coversEach(face, cluster.normalize('NFC')) ||
    coversEach(face, cluster.normalize('NFD'))
  );
}

function wantsColor(cluster: string): boolean {
  if (cluster.includes(TEXT_SELECTOR)) return false;
  return (
    (propertiesOf(cluster.codePointAt(0) as number) & EMOJI) !== 0 || WANTS_EMOJI.test(cluster)
  );
}

function firstCovering(font: Strike, cluster: string, colorOnly: boolean): Strike | undefined {
  const fits = ({ face }: Strike): boolean =>
    (!colorOnly || face.typeface.colored === true) && coversCluster(face, cluster);
  if (fits(font)) return font;
  for (const fallback of font.fallbacks) {
    const candidate = font.matching(fallback);
    if (fits(candidate)) return candidate;
  }
  return font.systemFallback ? firstInstalled(font, cluster, colorOnly) : undefined;
}

function firstInstalled(font: Strike, cluster: string, colorOnly: boolean): Strike | undefined {
  if (PRIVATE.test(cluster)) return undefined;
  const codePoint = cluster.codePointAt(0) as number;
  for (const candidate of rankedFallbacks(codePoint, font, font.style.language)) {
    const { face, characters } = candidate;
    if (candidate.broken || (colorOnly && !face.colored)) continue;
    if (!coversCluster(characters, cluster)) continue;
    try {
      const strike = font.borrowing(face, () =>
        fileSource(face.path, { faceIndex: face.faceIndex }),
      );
      if (coversCluster(strike.face, cluster)) return strike;
    } catch (error) {
      // The game did not ask for this file, so its damage is no reason to stop.
      if (!(error instanceof InkframeError)) throw error;
      candidate.broken = true;
    }
  }
  return undefined;
}

/** The font that draws a grapheme cluster, or a lone code point, for `font`: itself, a fallback, or none. */
export function fontForCluster(font: Strike, cluster: string | number): Strike | null {
  const choices = (font.choices ??= new Map<string | number, Strike | null>());
  let choice = choices.get(cluster);
  if (choice === undefined) {
    const text = typeof cluster === 'number' ? String.fromCodePoint(cluster) : cluster;
    choice = choose(font, text) ?? null;
    if (choices.size >= MAX_CHOICES) choices.clear();
    if (text.length <= MAX_REMEMBERED_LENGTH) choices.set(cluster, choice);
  }
  return choice;
}

/** The font of any kind of space. From a font's ordinary space, shapers make up all the others. */
export function fontForSpace(font: Strike, codePoint: number): Strike {
  if (font.face.covers(SPACE)) return font;
  return fontForCluster(font, codePoint) ?? font;
}

function choose(font: Strike, cluster: string): Strike | undefined {
  const found =
    (wantsColor(cluster) ? firstCovering(font, cluster, true) : undefined) ??
    firstCovering(font, cluster, false);
  if (found) return found;
  // A letter with an unknown mark is more readable than the default character.
  const base = String.fromCodePoint(cluster.codePointAt(0) as number);
  return base === cluster ? undefined : firstCovering(font, base, false);
}
