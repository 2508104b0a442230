import { isRecord } from '../../core/validate';
import type { LevelObject } from '../level-object';
import { type LevelProperties, type LevelValue, newProperties, NO_PROPERTIES } from '../properties';
import { pathBeside } from '../reading';
import type { TiledNode } from './tiled-node';

/** Reads the custom properties of one map, whose references may point at objects yet to come. */
export class PropertyReader {
  private readonly references: { holder: object; key: string | number; id: number }[] = [];

  /** The properties of some nodes, of which the later override the earlier. */
  read(...nodes: readonly (TiledNode | undefined)[]): LevelProperties {
    if (!nodes.some((node) => node?.has('properties'))) return NO_PROPERTIES;
    const byName = new Map<string, TiledNode[]>();
    for (const property of nodes.flatMap((node) => (node ? listOf(node) : []))) {
      const name = property.string('name');
      byName.set(name, [...(byName.get(name)?.slice(-2) ?? []), property]);
    }
    const properties = newProperties();
    for (const [name, versions] of byName) {
      properties[name] = this.valueOf(versions, properties, name);
    }
    return properties;
  }

  /** Puts the objects in place of their ids. A reference to an object that is gone stays `null`. */
  link(objects: readonly LevelObject[]): void {
    const byId = new Map(objects.map((object) => [object.id, object]));
    for (const { holder, key, id } of this.references) {
      if (id !== 0) Reflect.set(holder, key, byId.get(id) ?? null);
    }
  }

  private valueOf(
    versions: readonly TiledNode[],
    holder: object,
    key: string | number,
  ): LevelValue {
    const property = versions[versions.length - 1];
    const { value } = property.data;
    switch (property.string('type', 'string')) {
      case 'int':
      case 'float':
        return property.number('value', 0, -Infinity, Infinity);
      case 'bool':
        return property.boolean('value', false);
      case 'color':
        return property.css('value') ?? null;
      case 'file': {
        const path = property.string('value', '');
        if (/^\w{2,}:/.test(path)) return path;
        return path ? pathBeside(property.file, path) : null;
      }
      case 'object':
        this.references.push({ holder, key, id: property.integer('value', 0) });
        return null;
      case 'class':
        // An override has only the members that it changes. JSON gives them without their types.
        return this.read(...versions.map(membersOf));
      case 'list': {
        const items: LevelValue[] = [];
        property
          .children('value')
          .forEach((item, at) => (items[at] = this.valueOf([item], items, at)));
        return items;
      }
      default:
        return (value ?? '') as LevelValue;
    }
  }
}

function membersOf(property: TiledNode): TiledNode {
  const { value } = property.data;
  return isRecord(value) ? property.wrap({ properties: value }, 'value') : property;
}

/** The JSON of Tiled before 1.2, and of a class's members, has an object in place of a list. */
function listOf(node: TiledNode): TiledNode[] {
  const { properties, propertytypes } = node.data;
  if (!isRecord(properties)) return node.children('properties');
  return Object.entries(properties).map(([name, value]) => {
    const stated = isRecord(propertytypes) && Object.hasOwn(propertytypes, name);
    const type = stated ? propertytypes[name] : isRecord(value) ? 'class' : undefined;
    return node.wrap({ name, type, value }, 'properties');
  });
}
