import { coversCluster, isBlank } from './cluster-coverage';
import type { Strike } from './strike';

const MAX_NOTED = 1000;
const MAX_NOTED_LENGTH = 32;

const noted = new Set<string>();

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
