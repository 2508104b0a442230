import { LruCache } from '../../../core/lru-cache';
import { coversCluster, type Repertoire } from '../cluster-coverage';
import type { FaceSelector, FaceStyle } from '../face';
import { openFile } from '../face-sources';
import { nearestFace, styleDistance, type StyleRange } from '../style-matching';
import { applicableStyle, vary } from '../variations';

/** One file of a family, as far as it is known without opening it. */
export interface FamilyMember extends StyleRange {
  readonly path: string;
  /** Files that have the same characters share one object. */
  readonly characters: Repertoire;
}

interface Part {
  readonly characters: Repertoire;
  readonly select: FaceSelector;
}

export const MAX_FAMILY_FILES = 4096;
const MAX_STYLES = 64;

/**
 * Files as one source. The nearest file to a style is the font's face, and the others are opened
 * when a text needs their characters. Among equally near files, the earlier comes first.
 */
export function familySource(members: readonly FamilyMember[]): FaceSelector {
  const regular = nearestFace(members, {});
  const parts = members.map((member) => {
    const select: FaceSelector = (style) => {
      const face = openFile(member.path, {});
      // An unknown axis is a mistake in the regular face. Other files need not have its axes.
      return vary(face, member === regular ? style : applicableStyle(face, style));
    };
    return { member, characters: member.characters, select };
  });

  const orders = new LruCache<string, readonly Part[]>(MAX_STYLES);
  const partsFor = ({ axes, weight = axes?.wght, italic }: FaceStyle): readonly Part[] =>
    orders.obtain(`${weight} ${italic}`, () => {
      const seen = new Set<Repertoire>();
      return parts
        .map((part) => ({ part, distance: styleDistance(part.member, { weight, italic }) }))
        .sort((a, b) => a.distance - b.distance)
        .map(({ part }) => part)
        .filter(({ characters }) => seen.size < seen.add(characters).size);
    });

  const source: FaceSelector = (style) => partsFor(style)[0].select(style);
  source.parts = function* (style, cluster) {
    const codePoints = Array.from(cluster, (character) => character.codePointAt(0) as number);
    // A file that has the joiners and the composed letters too was cut to hold this very cluster.
    const exact = ({ characters }: Part): boolean =>
      codePoints.every((code) => characters.covers(code));
    for (const part of partsFor(style)) if (exact(part)) yield part.select;
    for (const part of partsFor(style)) {
      if (!exact(part) && coversCluster(part.characters, cluster)) yield part.select;
    }
  };
  return source;
}
