import { LruCache } from '../../../core/lru-cache';
import { CharacterRanges } from '../character-ranges';
import type { FaceStyle } from '../face';
import { styleDistance } from '../style-matching';
import type { InstalledFace } from './describe-file';
import { installedFaces } from './font-index';

/** An installed face that may stand in for another. */
export interface Candidate {
  readonly face: InstalledFace;
  readonly characters: CharacterRanges;
  /** Lower for the less decorative designs. */
  readonly oddness: number;
  /** Set once the file has failed to open. */
  broken: boolean;
}

/** Neighbouring characters share one ranking, so that a word stays in one font. */
const BLOCK = 128;
const MAX_RANKINGS = 2048;
const EAST_ASIAN =
  /[\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7ff\uf900-\ufaff\uff00-\uffef\u{20000}-\u{3ffff}]/u;

/** The families that draw Han characters as each region writes them. */
const REGIONAL = {
  ja: /\bJP\b|^Source Han Sans$|Hiragino (?!.*(GB|CNS))|Yu Gothic|Meiryo|^MS .*Gothic|^IPA|Takao/,
  ko: /\bKR?\b|Malgun|Apple SD Gothic|Nanum|Gulim/,
  hans: /\b(SC|CN|GB)\b|YaHei|SimSun|SimHei|WenQuanYi/,
  hant: /\b(TC|TW|CNS)\b|JhengHei|MingLiU/,
  hk: /\bHKS?C?S?\b|JhengHei/,
};
type Region = keyof typeof REGIONAL;

const SANS =
  /sans|gothic|hei\b|segoe|arial|helvetica|pingfang|meiryo|nirmala|leelawadee|ebrima|geeza|kohinoor|thonburi/i;
const SPECIAL = /mono|math|symbol|display|condensed|looped|unjoined|^noto.* ui$/i;
const LAST_RESORT = /unifont|last ?resort|^\./i;

let candidates: readonly Candidate[] | undefined;
/** Which blocks any face reaches into, so that text that none can draw costs little. */
const coveredBlocks = new Uint8Array(0x110000 / BLOCK);
let localRegion: Region | undefined;
const rankings = new LruCache<string, readonly Candidate[]>(MAX_RANKINGS);

function regionOf(language: string): Region | undefined {
  const [main, ...rest] = language.toLowerCase().split(/[-_]/);
  if (main === 'ja' || main === 'ko') return main;
  if (main !== 'zh' && main !== 'yue') return undefined;
  if (rest.includes('hans')) return 'hans';
  if (main === 'yue' || rest.includes('hk') || rest.includes('mo')) return 'hk';
  return rest.includes('hant') || rest.includes('tw') ? 'hant' : 'hans';
}

function toCandidate(face: InstalledFace): Candidate {
  const { family } = face;
  const oddness =
    (LAST_RESORT.test(family) ? 4 : 0) +
    (SANS.test(family) ? 0 : 2) +
    (SPECIAL.test(family) ? 1 : 0);
  return { face, characters: CharacterRanges.decode(face.characters), oddness, broken: false };
}

function allCandidates(): readonly Candidate[] {
  if (!candidates) {
    candidates = installedFaces().map(toCandidate);
    for (const { characters } of candidates) characters.markBlocks(coveredBlocks, BLOCK);
  }
  return candidates;
}

function rank(
  faces: readonly Candidate[],
  start: number,
  style: FaceStyle,
  region: Region | undefined,
): Candidate[] {
  const counts = new Map<string, number>();
  const useful = faces.filter(({ face, characters }) => {
    const count = characters.count(start, start + BLOCK);
    if (count > (counts.get(face.family) ?? 0)) counts.set(face.family, count);
    return count > 0;
  });
  const keyOf = ({ face, oddness }: Candidate): number[] => [
    Number(face.colored),
    Number(region !== undefined && !REGIONAL[region].test(face.family)),
    oddness,
    // The family that has most of a script was made for it.
    -(counts.get(face.family) ?? 0),
    styleDistance(face, style),
    face.family.length,
  ];
  return useful
    .map((candidate) => ({ candidate, key: keyOf(candidate) }))
    .sort((a, b) => a.key.map((value, i) => value - b.key[i]).find(Boolean) ?? 0)
    .map(({ candidate }) => candidate);
}

/** The installed faces that have characters near `codePoint`, the most fitting first. */
export function rankedFallbacks(
  codePoint: number,
  style: FaceStyle,
  language = '',
): readonly Candidate[] {
  const start = codePoint - (codePoint % BLOCK);
  const faces = allCandidates();
  if (!coveredBlocks[start / BLOCK]) return [];
  const region = EAST_ASIAN.test(String.fromCodePoint(codePoint))
    ? (regionOf(language) ??
      (localRegion ??= regionOf(new Intl.Collator().resolvedOptions().locale) ?? 'hans'))
    : undefined;
  const key = `${start} ${style.weight} ${style.italic} ${region}`;
  return rankings.obtain(key, () => rank(faces, start, style, region));
}
