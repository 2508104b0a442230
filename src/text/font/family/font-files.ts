import { checkContent, loadError, readFile } from '../../../core/files';
import { checkString, invalid, pastLimit } from '../../../core/validate';
import { MAX_FONT_BYTES } from '../../limits';
import { CharacterRanges, encodeRanges } from '../character-ranges';
import { withUnicodeMap } from '../legacy-cmap';
import { readTables } from '../sfnt';
import { readStyleRange } from '../style-matching';
import { unpackWebFont } from '../web-fonts';
import { type FamilyMember, MAX_FAMILY_FILES } from './family';

export function checkFontFiles(paths: readonly string[]): string[] {
  if (!Array.isArray(paths) || paths.length === 0) {
    throw invalid('The files of a font', 'a list of one or more paths', paths);
  }
  if (paths.length > MAX_FAMILY_FILES) {
    throw pastLimit('The number of files in a font', paths.length, MAX_FAMILY_FILES);
  }
  return Array.from(paths, (path: string) => checkString('The path of the font', path));
}

/** Reads from each file what style it has, and which characters. None stays open. */
export function readFontFiles(paths: readonly string[]): FamilyMember[] {
  const repertoires = new Map<string, CharacterRanges>();
  return paths.map((path) => {
    const label = `font "${path}"`;
    const bytes = readFile('font', path, MAX_FONT_BYTES);
    checkContent(label, bytes);
    const tables = readTables(withUnicodeMap(unpackWebFont({ bytes, faceIndex: 0, label })));
    let encoded: string;
    try {
      encoded = encodeRanges(tables.get('cmap') as Buffer);
    } catch (cause) {
      throw loadError(
        label,
        'its "cmap" table is cut short. Replace it with a whole copy.',
        'bad-data',
        cause,
      );
    }
    const characters = repertoires.get(encoded) ?? CharacterRanges.decode(encoded);
    repertoires.set(encoded, characters);
    return { path, characters, ...readStyleRange(tables) };
  });
}
