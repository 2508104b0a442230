import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { runInNewContext } from 'node:vm';
import { messageOf } from '../../core/errors';
import type { Position } from '../../core/geometry';
import { describeValue } from '../../core/validate';
import { warn } from '../../core/warn';
import type { LevelWorld } from '../level-world';
import { isMissing, type Reading, type Steps } from '../reading';
import { readMap } from './map';
import { TiledNode } from './tiled-node';

interface PlacedMap extends Position {
  readonly reference: string;
  /** What lists it. */
  readonly entry: TiledNode;
}

const MAP_FILE = /\.(tmx|tmj|json|xml)$/i;
const MAX_PATTERNS = 256;
/** A regular expression can take for ever, and only a script can be stopped. */
const MATCHING_MILLISECONDS = 2000;
const MATCHING = 'const found = new RegExp(source); names.map((name) => found.exec(name));';

/** Reads the maps that one of Tiled's `.world` files lists, and those that its patterns match. */
export function* readWorld(reading: Reading, root: TiledNode, world: LevelWorld): Steps<void> {
  const listed = root.children('maps').map((entry) => ({
    entry,
    reference: entry.string('fileName'),
    x: entry.number('x', 0),
    y: entry.number('y', 0),
  }));
  for (const { entry, reference, x, y } of [...listed, ...matchedMaps(root)]) {
    let file: string;
    try {
      file = reading.find(reference, root.file);
    } catch (error) {
      if (!isMissing(error)) throw error;
      warn(`in "${root.file}", the map ${describeValue(reference)} is missing, and is left out.`);
      continue;
    }
    reading.budget.spend(entry, 1, 'layers');
    yield* readMap(reading, TiledNode.parse(file, yield* reading.text(file)), world, { x, y });
  }
}

/** A pattern places each map of the world's folder by the two numbers that it finds in its name. */
function matchedMaps(root: TiledNode): PlacedMap[] {
  const patterns = root.children('patterns');
  if (patterns.length === 0) return [];
  if (patterns.length > MAX_PATTERNS)
    throw root.error(`are past the limit of ${MAX_PATTERNS}.`, 'limit-exceeded', 'patterns');
  const names = readdirSync(dirname(root.file))
    .filter((name) => MAP_FILE.test(name))
    .sort();
  return patterns.flatMap((entry) =>
    matches(entry, names).flatMap((match, index) => {
      if (!match) return [];
      const reference = names[index];
      const [x, y] = ['X', 'Y'].map(
        (axis, at) =>
          Number(match[at + 1]) * entry.number(`multiplier${axis}`, 1) +
          entry.number(`offset${axis}`, 0),
      );
      if (Number.isFinite(x + y)) return { entry, reference, x, y };
      const reason = `must capture two numbers, but does not in ${describeValue(reference)}.`;
      throw entry.error(reason, 'bad-data', 'regexp');
    }),
  );
}

function matches(pattern: TiledNode, names: string[]): (RegExpExecArray | null)[] {
  const scope = { source: pattern.string('regexp'), names };
  try {
    return runInNewContext(MATCHING, scope, { timeout: MATCHING_MILLISECONDS });
  } catch (error) {
    throw pattern.error(`cannot be matched: ${messageOf(error)}`, 'bad-data', 'regexp');
  }
}
