import {
  CONTROL,
  FIXED_SPACE,
  HARD_BREAK,
  IGNORABLE,
  propertiesOf,
  SPACE,
} from '../unicode/properties';

/** The characters of a face. */
export interface Repertoire {
  covers(codePoint: number): boolean;
}

const NEEDS_NO_GLYPH = CONTROL | HARD_BREAK | IGNORABLE | SPACE | FIXED_SPACE;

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

/** Whether a cluster looks right without any glyph: a space, a line end or a control. */
export function isBlank(cluster: string): boolean {
  for (const character of cluster) {
    if (!(propertiesOf(character.codePointAt(0) as number) & NEEDS_NO_GLYPH)) return false;
  }
  return true;
}
