import { parse } from 'node:path';
import type { Position } from '../../core/geometry';
import { JsonReader, parseJson } from '../../core/json';
import { Level } from '../level';
import { LevelWorld } from '../level-world';
import { MAX_PIXELS, MAX_TILE_SIDE } from '../limits';
import type { Reading, Steps } from '../reading';
import { FieldReader } from './fields';
import { readBackground, readLayer, squareGrid } from './layers';
import { byUid, colorOf, given, itemsOf, pixels, sizeOf } from './members';
import type { Project } from './project-parts';
import { Sheets } from './tilesets';

/** Reads every level of a project, from the project's file or from their own. */
export function* readLdtk(reading: Reading, file: string, root: JsonReader): Steps<LevelWorld[]> {
  const definitions = root.get('defs');
  const sheets = new Sheets(reading, file);
  for (const tileset of itemsOf(definitions, 'tilesets')) yield* sheets.add(tileset);
  const project: Project = {
    reading,
    file,
    sheets,
    fields: new FieldReader(file, sheets),
    layers: byUid(definitions, 'layers'),
    entities: byUid(definitions, 'entities'),
  };
  const defaultSide = sizeOf(root.get('defaultGridSize'), MAX_TILE_SIDE);

  // A project of one world keeps its levels at the top.
  const listed = itemsOf(root, 'worlds');
  const worlds: LevelWorld[] = [];
  const neighbors = new Map<Level, unknown[]>();
  for (const node of listed.length > 0 ? listed : [root]) {
    const world = new LevelWorld(given(node, 'identifier')?.string() ?? parse(file).name);
    const layout = given(node, 'worldLayout')?.string();
    worlds.push(world);
    for (const entry of node.get('levels').array()) {
      const position = positionOf(entry, layout, world.levels.at(-1));
      const level = yield* readLevel(
        project,
        yield* open(project, entry),
        world,
        position,
        defaultSide,
      );
      const touched = itemsOf(entry, '__neighbours');
      neighbors.set(
        level,
        touched.map((item) => item.get('levelIid').value),
      );
    }
  }

  const levels = new Map<unknown, Level>([...neighbors.keys()].map((level) => [level.id, level]));
  for (const [level, ids] of neighbors) {
    Object.assign(level, { neighbors: ids.flatMap((id) => levels.get(id) ?? []) });
  }
  project.fields.link([...neighbors.keys()].flatMap((level) => level.objects));
  return worlds;
}

/** In a linear layout LDtk stores no positions, and each level follows the one before. */
function positionOf(entry: JsonReader, layout: string | undefined, last?: Level): Position {
  if (layout === 'LinearHorizontal') return { x: last ? last.worldX + last.width : 0, y: 0 };
  if (layout === 'LinearVertical') return { x: 0, y: last ? last.worldY + last.height : 0 };
  return { x: pixels(entry, 'worldX'), y: pixels(entry, 'worldY') };
}

function* open({ reading, file }: Project, entry: JsonReader): Steps<JsonReader> {
  const reference = given(entry, 'externalRelPath')?.string();
  if (!reference || given(entry, 'layerInstances')) return entry;
  const path = reading.find(reference, file);
  const what = `file "${path}"`;
  return new JsonReader(what, parseJson(what, yield* reading.text(path)));
}

function* readLevel(
  project: Project,
  node: JsonReader,
  world: LevelWorld,
  position: Position,
  defaultSide: number,
): Steps<Level> {
  const name = node.get('identifier').string();
  const [width, height] = ['pxWid', 'pxHei'].map((key) => sizeOf(node.get(key), MAX_PIXELS));
  const instances = node.get('layerInstances').array();
  // Each layer has a grid of its own. The level's is that of the frontmost layer of cells.
  const front = instances.find((instance) => instance.get('__type').value !== 'Entities');
  const side = front ? sizeOf(front.get('__gridSize'), MAX_TILE_SIDE) : defaultSide;
  const color = given(node, '__bgColor');
  const level = new Level({
    name,
    id: given(node, 'iid')?.string() ?? name,
    type: '',
    properties: project.fields.read(node, squareGrid(defaultSide)),
    width,
    height,
    columns: Math.ceil(width / side),
    rows: Math.ceil(height / side),
    origin: { x: 0, y: 0 },
    backgroundColor: color && colorOf(color),
    world,
    worldX: position.x,
    worldY: position.y,
    worldDepth: pixels(node, 'worldDepth'),
    catalog: project.sheets.catalog,
    grid: squareGrid(side),
    parallaxOrigin: { x: width / 2, y: height / 2 },
    renderOrder: { leftward: false, upward: false },
  });
  project.reading.budget.spend(node, 1, 'layers');
  yield* readBackground(project, node, level);
  for (const instance of instances.reverse()) {
    readLayer(project, instance, level);
    yield;
  }
  return level;
}
