import { JOINS, propertiesOf } from '../unicode/properties';
import { coversCluster, isBlank } from './cluster-coverage';
import type { Strike } from './strike';

const MAX_NOTED = 1000;
const MAX_NOTED_LENGTH = 32;

const noted = new Set<string>();
/** For each installed font, a bit for each UTF-16 unit that has been looked at. */
const seenUnits = new WeakMap<Strike, Uint8Array>();

/** The clusters that have been laid out in a font whose shipped files lack them, oldest first. */
export const unshippedClusters: ReadonlySet<string> = noted;

/** Whether the font has a cluster on a machine where no font is installed. */
function ships(font: Strike, cluster: string): boolean {
  const { installed } = font.select;
  if (!installed) return font.partFor(cluster) !== undefined;
  const { weight, italic } = font;
  return (
    installed.standIn !== undefined && coversCluster(installed.standIn({ weight, italic }), cluster)
  );
}

/** Whether a font or one of its fallbacks can draw a cluster without the help of installed fonts. */
export function isShipped(font: Strike, cluster: string): boolean {
  return (
    isBlank(cluster) ||
    ships(font, cluster) ||
    font.fallbacks.some((fallback) => ships(font.matching(fallback), cluster))
  );
}

/** Adds a cluster to {@link unshippedClusters} if it belongs there. */
export function noteIfUnshipped(font: Strike, cluster: string): void {
  if (noted.size >= MAX_NOTED || cluster.length > MAX_NOTED_LENGTH) return;
  if (!isShipped(font, cluster)) noted.add(cluster);
}

/**
 * Notes the characters of `text[start..end)` that an installed font draws here, and may not elsewhere.
 * Fallback never hears of those. It does hear of all that take several units, so they are left to it.
 */
export function noteInstalledText(font: Strike, text: string, start: number, end: number): void {
  // A stand-in has all of ASCII.
  const lowest = font.select.installed?.standIn ? 0x80 : 0;
  let seen: Uint8Array | undefined;
  for (let i = start; i < end; i++) {
    const unit = text.charCodeAt(i);
    if (unit < lowest) continue;
    seen ??= seenUnitsOf(font);
    if (seen[unit >> 3] & (1 << (unit & 7))) continue;
    seen[unit >> 3] |= 1 << (unit & 7);
    const isWhole = (unit & 0xf800) !== 0xd800 && !(propertiesOf(unit) & JOINS);
    // A disposed fallback is an error only for a text that needs it.
    if (isWhole && !font.fallbacks.some(({ disposed }) => disposed)) noteIfUnshipped(font, text[i]);
  }
}

function seenUnitsOf(font: Strike): Uint8Array {
  let seen = seenUnits.get(font);
  if (!seen) seenUnits.set(font, (seen = new Uint8Array(0x10000 / 8)));
  return seen;
}
