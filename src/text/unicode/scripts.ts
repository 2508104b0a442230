import { tag } from '../../../platform/fonts/harfbuzz-wasm';

const words = (list: string): string[] => list.trim().split(/\s+/);

const RIGHT_TO_LEFT = words(`
  Arab Hebr Syrc Thaa Nkoo Adlm Armi Avst Chrs Cprt Elym Gara Hatr Khar Lydi Mand Mani Mend Merc
  Mero Narb Nbat Orkh Ougr Palm Phli Phlp Phnx Prti Rohg Samr Sarb Sidt Sogd Sogo Yezi`);

const LEFT_TO_RIGHT = words(`
  Deva Thai Beng Taml Telu Gujr Guru Knda Mlym Orya Sinh Laoo Khmr Mymr Tibt Geor Armn Ethi Bopo
  Mong Aghb Ahom Bali Bamu Bass Batk Berf Bhks Brah Brai Bugi Buhd Cakm Cans Cari Cham Cher Copt
  Cpmn Diak Dogr Dsrt Dupl Egyp Elba Glag Gong Gonm Goth Gran Gukh Hano Hluw Hmng Hmnp Hung Ital
  Java Kali Kawi Khoj Kits Krai Kthi Lana Lepc Limb Lina Linb Lisu Lyci Mahj Maka Marc Medf Modi
  Mroo Mtei Mult Nagm Nand Newa Nshu Ogam Olck Onao Osge Osma Pauc Perm Phag Plrd Rjng Runr Saur
  Sgnw Shaw Shrd Sidd Sind Sora Soyo Sund Sunu Sylo Tagb Takr Tale Talu Tang Tavt Tayo Tfng Tglg
  Tirh Tnsa Todr Tols Toto Tutg Ugar Vaii Vith Wara Wcho Xpeo Xsux Yiii Zanb`);

const CURSIVE = words('Arab Syrc Nkoo Adlm Mong Phag Mand Mani Phlp Rohg Sogd Ougr Chrs');

/** A writing system, as shaping needs to know it. */
export interface Script {
  /** The ISO 15924 code. */
  readonly code: string;
  readonly tag: number;
  readonly rtl: boolean;
  /** Whether a letter's form depends on its neighbours, also across a change of font. */
  readonly cursive: boolean;
}

/** The index of characters that take the script of their neighbours: digits, punctuation, marks. */
export const COMMON_SCRIPT = 0;
/** It is 1, so that the indices of a text's characters combine to it only if all are Latin or common. */
export const LATIN_SCRIPT = 1;

/** Every script, the likeliest first. */
export const SCRIPTS: readonly Script[] = [
  ...words('Zyyy Latn Hani Kana Hang Cyrl Grek'),
  ...RIGHT_TO_LEFT.slice(0, 2),
  ...LEFT_TO_RIGHT,
  ...RIGHT_TO_LEFT.slice(2),
].map((code) => ({
  code,
  tag: tag(code),
  rtl: RIGHT_TO_LEFT.includes(code),
  cursive: CURSIVE.includes(code),
}));

const patterns: RegExp[] = [/[\p{sc=Zyyy}\p{sc=Zinh}\p{Co}\p{Cn}\p{Cs}]/u];

function compile(code: string): RegExp {
  // OpenType has one script for both kana.
  if (code === 'Kana') return /[\p{sc=Kana}\p{sc=Hira}]/u;
  try {
    return new RegExp(`\\p{sc=${code}}`, 'u');
  } catch {
    // This Node's Unicode is older than the script, so no character has it.
    return /[^\s\S]/;
  }
}

/** The index in {@link SCRIPTS} of a character's script, from the runtime's own Unicode data. */
export function findScript(character: string): number {
  for (let i = 0; i < SCRIPTS.length; i++) {
    if ((patterns[i] ??= compile(SCRIPTS[i].code)).test(character)) return i;
  }
  return COMMON_SCRIPT;
}
