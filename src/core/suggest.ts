import { describeValue } from './validate';

const MAX_LISTED = 16;
const MAX_COMPARED_LENGTH = 64;

/** A sentence that helps with a name that is not among `known`: the nearest, or else the list. */
export function suggest(name: string, known: readonly string[]): string {
  const near = nearest(name, known);
  if (near !== undefined) return `Did you mean ${describeValue(near)}?`;
  if (known.length === 0) return 'There are none.';
  const listed = known.slice(0, MAX_LISTED).map(describeValue).join(', ');
  return `The choices are ${listed}${known.length > MAX_LISTED ? ' and more' : ''}.`;
}

/** The one of `known` that `name` may be a misspelling of. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  if (name.length > MAX_COMPARED_LENGTH) return undefined;
  let best: string | undefined;
  let least = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Two swapped letters count as one edit, as they are one slip. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(replaced, row[j - 1] + 1, rows[i - 1][j] + 1);
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}
