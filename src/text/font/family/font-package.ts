import { existsSync, readdirSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { messageOf } from '../../../core/errors';
import { loadError } from '../../../core/files';
import { readTextFile } from '../../../core/text-file';
import { checkString, describeValue } from '../../../core/validate';
import { CharacterRanges } from '../character-ranges';
import { NORMAL_WIDTH } from '../style-matching';
import { type FamilyMember, MAX_FAMILY_FILES } from './family';

/** A file of a package, with the `@font-face` rule that lists it. */
export interface PackageMember extends FamilyMember {
  readonly stylesheet: string;
  readonly rule: string;
}

const MAX_STYLESHEET_BYTES = 4 * 1024 * 1024;
const LAST_CODE_POINT = 0x10ffff;
/** A package has one stylesheet for each weight, or else these, of which the first has most axes. */
const VARIABLE_SHEETS = ['full', 'standard', 'opsz', 'wdth', 'wght', 'index'];
const STATIC_SHEET = /^\d+(-italic)?\.css$/;
const FONT_FACE = /@font-face\s*\{[^{}]*\}/gi;
const FILE_URL = /url\(\s*["']?(?:\.\/)?(files\/[\w-][\w.-]*)["']?\s*\)/g;
const RANGE = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i;

/** Whether a package is given by the path of its folder, and not by its name. */
export function isFolderPath(name: string): boolean {
  return name.startsWith('.') || isAbsolute(name);
}

/** The folder of a package, as found from `from`, the main file, the working folder or Inkframe. */
export function findFontPackage(name: string, from?: string): string {
  if (isFolderPath(checkString('The name of a font package', name))) return resolve(name);
  const main = process.argv[1] && dirname(process.argv[1]);
  for (const start of [from, main, process.cwd(), __dirname]) {
    for (
      let folder = start, last;
      name && folder && folder !== last;
      folder = dirname((last = folder))
    ) {
      const candidate = join(folder, 'node_modules', name);
      if (existsSync(candidate)) return candidate;
    }
  }
  const remedy = 'Install it with npm, or give the path of its folder, starting with "./".';
  throw loadError(
    `font package ${describeValue(name)}`,
    `it is not installed. ${remedy}`,
    'not-found',
  );
}

function stylesheetsIn(folder: string): string[] {
  let names: string[];
  try {
    names = readdirSync(folder).sort();
  } catch (cause) {
    const code = (cause as NodeJS.ErrnoException).code === 'ENOENT' ? 'not-found' : 'io';
    throw loadError(`font package "${folder}"`, messageOf(cause), code, cause);
  }
  const byWeight = names.filter((name) => STATIC_SHEET.test(name));
  if (byWeight.length > 0) return byWeight;
  return ['', '-italic'].flatMap(
    (style) =>
      VARIABLE_SHEETS.map((axes) => `${axes}${style}.css`).find((name) => names.includes(name)) ??
      [],
  );
}

/** The value of a descriptor in a rule, or '' where it has none. */
function descriptor(rule: string, name: string): string {
  return new RegExp(`[{;\\s]${name}\\s*:([^;}]*)`, 'i').exec(rule)?.[1].trim() ?? '';
}

function parseRanges(what: string, list: string): CharacterRanges {
  const ranges = (list || 'U+0-10FFFF').split(',').map((item): [number, number] => {
    const [, first, last = first] = RANGE.exec(item.trim()) ?? [];
    if (!first)
      throw loadError(
        what,
        `${describeValue(item.trim())} is no unicode-range. Install the package again.`,
      );
    const end = Math.min(LAST_CODE_POINT, parseInt(last.replaceAll('?', 'f'), 16));
    return [parseInt(first.replaceAll('?', '0'), 16), end];
  });
  return CharacterRanges.of(ranges);
}

/**
 * The file of a rule. WOFF is preferred to WOFF2: it unpacks faster, and only in that format do the
 * parts of Fontsource's emoji have colours that we can draw.
 */
function fileOf(what: string, folder: string, rule: string): string {
  const files = Array.from(rule.matchAll(FILE_URL), ([, file]) => join(folder, file));
  if (files.length === 0)
    throw loadError(what, 'a @font-face names nothing in "files". Install the package again.');
  return files.find((file) => file.endsWith('.woff') && existsSync(file)) ?? files[0];
}

/** Lists the files of a Fontsource package from its stylesheets, and opens none of them. */
export function readFontPackage(folder: string): PackageMember[] {
  const repertoires = new Map<string, CharacterRanges>();
  const rules = stylesheetsIn(folder).flatMap((name) => {
    const stylesheet = join(folder, name);
    const text = readTextFile('stylesheet', stylesheet, MAX_STYLESHEET_BYTES);
    // In CSS the last rule wins, and Fontsource ends with Latin.
    return (text.match(FONT_FACE) ?? []).reverse().map((rule) => ({ stylesheet, rule }));
  });
  if (rules.length === 0) {
    throw loadError(
      `font package "${folder}"`,
      'it has no @font-face rules. Use a package from @fontsource or @fontsource-variable.',
    );
  }
  if (rules.length > MAX_FAMILY_FILES) {
    const reason = `it lists ${rules.length} files, past the limit of ${MAX_FAMILY_FILES}.`;
    throw loadError(`font package "${folder}"`, reason, 'limit-exceeded');
  }
  return rules.map(({ stylesheet, rule }) => {
    const what = `stylesheet "${stylesheet}"`;
    const ranges = descriptor(rule, 'unicode-range');
    const characters = repertoires.get(ranges) ?? parseRanges(what, ranges);
    repertoires.set(ranges, characters);
    const [minWeight = 400, maxWeight = minWeight] =
      descriptor(rule, 'font-weight').match(/\d+/g)?.map(Number) ?? [];
    const style = descriptor(rule, 'font-style').toLowerCase();
    const [italic, leans] = [style === 'italic', style.startsWith('oblique')];
    const path = fileOf(what, folder, rule);
    return {
      path,
      stylesheet,
      rule,
      characters,
      minWeight,
      maxWeight,
      italic,
      leans,
      width: NORMAL_WIDTH,
    };
  });
}
