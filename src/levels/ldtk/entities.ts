import type { Rect, Size } from '../../core/geometry';
import type { JsonReader } from '../../core/json';
import type { Image } from '../../image/image';
import type { Grid } from '../grid';
import type { ObjectLayer } from '../layers';
import { addObject } from '../level';
import { LevelObject, type ObjectArt } from '../level-object';
import { MAX_TILE_SIDE } from '../limits';
import { NO_POINTS } from '../shape';
import type { LevelTile } from '../tileset';
import { given, itemsOf, pairOf, pixels, sizeOf } from './members';
import type { Project } from './project-parts';

type Pivot = readonly [x: number, y: number];

/** Fills a layer with its entities. */
export function readEntities(
  project: Project,
  instance: JsonReader,
  layer: ObjectLayer,
  grid: Grid,
): void {
  const entities = itemsOf(instance, 'entityInstances');
  project.reading.budget.spend(instance, entities.length, 'objects');
  for (const entity of entities) {
    const name = entity.get('__identifier').string();
    const definition = project.entities.get(entity.get('defUid').integer());
    const [x, y] = pairOf(entity.get('px'));
    const pivot = pairOf(entity.get('__pivot'));
    const size = { width: pixels(entity, 'width'), height: pixels(entity, 'height') };
    const origin = [pivot[0] * size.width, pivot[1] * size.height] as const;
    const tile = project.sheets.rectangle(given(entity, '__tile'));
    const shown = tile && size.width > 0 && size.height > 0;
    const object = new LevelObject({
      name,
      type: name,
      properties: project.fields.read(entity, grid),
      shape: given(definition, 'renderMode')?.value === 'Ellipse' ? 'ellipse' : 'rectangle',
      x: grid.x + x - origin[0],
      y: grid.y + y - origin[1],
      ...size,
      rotation: 0,
      points: NO_POINTS,
      id: given(entity, 'iid')?.string() ?? '',
      layer,
      visible: true,
      origin,
      tile,
      flipX: false,
      flipY: false,
      text: undefined,
      tags: itemsOf(entity, '__tags').map((tag) => tag.string()),
      art: shown ? artOf(project, entity, definition, tile, size, pivot) : undefined,
    });
    addObject(object);
  }
}

/** Fits a tile to an entity, in the way that its definition asks for. */
function artOf(
  project: Project,
  entity: JsonReader,
  definition: JsonReader | undefined,
  tile: LevelTile,
  size: Size,
  pivot: Pivot,
): ObjectArt {
  const opacity = given(definition, 'tileOpacity')?.number(0, 1) ?? 1;
  const mode = given(definition, 'tileRenderMode')?.string();
  const { source, image } = tile;
  const [scaleX, scaleY] = [size.width / source.width, size.height / source.height];
  const place = (picture: LevelTile, width: number, height: number): ObjectArt => {
    const [x, y] = [(size.width - width) * pivot[0], (size.height - height) * pivot[1]];
    return { tile: picture, placement: [width, 0, 0, height, x, y], opacity };
  };
  const borders = itemsOf(definition, 'nineSliceBorders').map((border) => border.integer(0));
  const derive = (make: () => [Image, Rect?]): LevelTile => {
    const key = [mode, tile.index, size.width, size.height, pivot, borders].join();
    return project.sheets.made(key, entity, make);
  };
  const crop = (scale: number): ObjectArt => {
    const width = Math.min(source.width, Math.ceil(size.width / scale));
    const height = Math.min(source.height, Math.ceil(size.height / scale));
    const shift = (spare: number, at: number): number =>
      Math.round(spare * Math.min(Math.max(at, 0), 1));
    const x = source.x + shift(source.width - width, pivot[0]);
    const y = source.y + shift(source.height - height, pivot[1]);
    const part = derive(() => [image, { x, y, width, height }]);
    return place(part, Math.min(size.width, width * scale), Math.min(size.height, height * scale));
  };

  if (mode === 'Stretch' || (scaleX === 1 && scaleY === 1))
    return place(tile, size.width, size.height);
  if (mode === 'FullSizeUncropped') return place(tile, source.width, source.height);
  if (mode === 'FullSizeCropped') return crop(1);
  if (mode === 'Cover') return crop(Math.max(scaleX, scaleY));
  if (mode === 'Repeat' || mode === 'NineSlice') {
    const [width, height] = ['width', 'height'].map((key) =>
      sizeOf(entity.get(key), MAX_TILE_SIDE),
    );
    const sliced = derive(() => [
      repeatMiddle(
        tile,
        project.reading.blank(entity, width, height),
        mode === 'Repeat' ? [] : borders,
      ),
    ]);
    return place(sliced, width, height);
  }
  const scale = Math.min(scaleX, scaleY);
  return place(tile, source.width * scale, source.height * scale);
}

/** Fills `target` with a tile, whose borders stay at the edges while the rest repeats. */
function repeatMiddle({ image, source }: LevelTile, target: Image, borders: number[]): Image {
  const [top = 0, right = 0, bottom = 0, left = 0] = borders;
  const pick = (at: number, length: number, side: number, start: number, end: number): number => {
    if (at >= length - end) return Math.max(0, side - (length - at));
    const from = at < start ? at : start + ((at - start) % Math.max(1, side - start - end));
    return Math.min(from, side - 1);
  };
  for (let y = 0, to = 0; y < target.height; y++) {
    const row = source.y + pick(y, target.height, source.height, top, bottom);
    for (let x = 0; x < target.width; x++) {
      const column = source.x + pick(x, target.width, source.width, left, right);
      const from = (row * image.width + column) * 4;
      for (let channel = 0; channel < 4; channel++) target.data[to++] = image.data[from + channel];
    }
  }
  return target;
}
