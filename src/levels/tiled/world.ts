import { describeValue } from '../../core/validate';
import { warn } from '../../core/warn';
import type { LevelWorld } from '../level-world';
import { isMissing, type Reading, type Steps } from '../reading';
import { readMap } from './map';
import { TiledNode } from './tiled-node';

/** Reads the maps that one of Tiled's `.world` files lists. */
export function* readWorld(reading: Reading, root: TiledNode, world: LevelWorld): Steps<void> {
  if (root.children('patterns').length > 0) {
    throw root.error('are not supported. List each file under "maps".', 'unsupported', 'patterns');
  }
  for (const entry of root.children('maps')) {
    const reference = entry.string('fileName');
    let file: string;
    try {
      file = reading.find(reference, root.file);
    } catch (error) {
      if (!isMissing(error)) throw error;
      warn(`in "${root.file}", the map ${describeValue(reference)} is missing, and is left out.`);
      continue;
    }
    reading.budget.spend(entry, 1, 'layers');
    const position = { x: entry.number('x', 0), y: entry.number('y', 0) };
    yield* readMap(reading, TiledNode.parse(file, yield* reading.text(file)), world, position);
  }
}
