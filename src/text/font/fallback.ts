import { InkframeError } from '../../core/errors';
import { EMOJI, propertiesOf } from '../unicode/properties';
import { coversCluster } from './cluster-coverage';
import { fileSource } from './face-sources';
import { rankedFallbacks } from './installed/fallback-ranking';
import { noteIfUnshipped } from './shipped-fonts';
import type { Strike } from './strike';

const SPACE = 0x20;
const TEXT_SELECTOR = '\ufe0e';
const MAX_CHOICES = 32_768;
/** Longer clusters than any emoji sequence are not worth remembering. */
const MAX_REMEMBERED_LENGTH = 32;
const WANTS_EMOJI = /\ufe0f|\u20e3|\p{Emoji_Modifier}/u;
/** What a private character means is up to each font, so no stranger may supply it. */
const PRIVATE = /^\p{Co}/u;

function wantsColor(cluster: string): boolean {
  if (cluster.includes(TEXT_SELECTOR)) return false;
  return (
    (propertiesOf(cluster.codePointAt(0) as number) & EMOJI) !== 0 || WANTS_EMOJI.test(cluster)
  );
}

function firstCovering(font: Strike, cluster: string, colorOnly: boolean): Strike | undefined {
  let found = font.partFor(cluster, colorOnly);
  for (const fallback of font.fallbacks)
    found ??= font.matching(fallback).partFor(cluster, colorOnly);
  if (found) return found;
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
    choice = chooseFont(font, text) ?? null;
    noteIfUnshipped(font, text);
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

/** The font that draws a cluster, or at least its first character. Nothing is remembered. */
export function chooseFont(font: Strike, cluster: string): Strike | undefined {
  const found =
    (wantsColor(cluster) ? firstCovering(font, cluster, true) : undefined) ??
    firstCovering(font, cluster, false);
  if (found) return found;
  // A letter with an unknown mark is more readable than the default character.
  const base = String.fromCodePoint(cluster.codePointAt(0) as number);
  return base === cluster ? undefined : firstCovering(font, base, false);
}
