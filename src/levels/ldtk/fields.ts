import type { JsonReader } from '../../core/json';
import type { Grid } from '../grid';
import type { LevelObject } from '../level-object';
import { type LevelProperties, type LevelValue, newProperties, NO_PROPERTIES } from '../properties';
import { pathBeside } from '../reading';
import { given, itemsOf } from './members';
import type { Sheets } from './tilesets';

/** Reads the fields of a project, whose references may point into levels yet to come. */
export class FieldReader {
  private readonly references: { holder: object; key: string | number; iid: string }[] = [];

  constructor(
    private readonly file: string,
    private readonly sheets: Sheets,
  ) {}

  /** The fields of an entity or a level. Its points are cells of `grid`. */
  read(owner: JsonReader, grid: Grid): LevelProperties {
    const fields = itemsOf(owner, 'fieldInstances');
    if (fields.length === 0) return NO_PROPERTIES;
    const properties = newProperties();
    for (const field of fields) {
      const name = field.get('__identifier').string();
      const type = field.get('__type').string();
      properties[name] = this.valueOf(type, field.get('__value'), grid, properties, name);
    }
    return properties;
  }

  /** Puts the entities in place of their ids. A reference to one that is gone stays `null`. */
  link(objects: readonly LevelObject[]): void {
    const byId = new Map(objects.map((object) => [object.id, object]));
    for (const { holder, key, iid } of this.references) {
      Reflect.set(holder, key, byId.get(iid) ?? null);
    }
  }

  private valueOf(
    type: string,
    node: JsonReader,
    grid: Grid,
    holder: object,
    key: string | number,
  ): LevelValue {
    if (node.value === null || node.value === undefined) return null;
    if (type.startsWith('Array<')) {
      const items: LevelValue[] = [];
      const itemType = type.slice('Array<'.length, -1);
      node
        .array()
        .forEach((item, at) => (items[at] = this.valueOf(itemType, item, grid, items, at)));
      return items;
    }
    switch (type) {
      case 'Int':
      case 'Float':
        return node.number();
      case 'Bool':
        return node.boolean();
      case 'FilePath':
        return node.string() ? pathBeside(this.file, node.string()) : null;
      case 'Point': {
        const [column, row] = [node.get('cx').integer(), node.get('cy').integer()];
        return { ...grid.centerOf(column, row), column, row };
      }
      case 'Tile':
        return this.sheets.rectangle(node) ?? null;
      case 'EntityRef':
        this.references.push({ holder, key, iid: given(node, 'entityIid')?.string() ?? '' });
        return null;
      default:
        return node.value as LevelValue;
    }
  }
}
