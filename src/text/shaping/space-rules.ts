import type { OpenTypeFace } from '../font/opentype-face';
import { BASE_GLYPH, type Lookup, type Matcher, type Rule } from './layout-rules';

/**
 * Decides whether a face may be shaped a word at a time. A word is shaped with the space on either
 * side of it, which is exact unless some rule can see across a space or change one because of its
 * neighbours. Kerning against a space only adds up, so it is allowed.
 */
export function wordsAreIndependent(face: OpenTypeFace, lookups: readonly Lookup[]): boolean {
  const space = face.glyphId(0x20);
  const spaceClass = face.harfbuzz.glyphClass(space);
  if (space === 0 || spaceClass > BASE_GLYPH) return false;
  /** The space glyph, and all that it may be replaced with. */
  const spaces = [space];
  const takesSpace = (matches: Matcher): boolean => spaces.some(matches);

  const crosses = ({ kind, before, input, after, replace, takesMark }: Rule): boolean => {
    if (replace) {
      spaces.push(
        ...spaces
          .filter(input[0])
          .map(replace)
          .filter((glyph) => !spaces.includes(glyph)),
      );
      return false;
    }
    // Text is never cut between a space and its mark, and the outermost context may be a space.
    const inner = [
      ...before.slice(0, -1),
      ...input.slice(takesMark ? 1 : 0),
      ...after.slice(0, -1),
    ];
    return kind !== 'pair' && inner.some(takesSpace);
  };

  return !lookups.some(({ rules, skipsBases }) => {
    if (skipsBases && spaceClass === BASE_GLYPH && rules.some(({ kind }) => kind !== 'local'))
      return true;
    if (rules.some(({ consumesSecond }) => consumesSecond))
      return rules.some(({ input }) => takesSpace(input[0]));
    return rules.some(crosses);
  });
}
