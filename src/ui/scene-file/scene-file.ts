import { InkframeError } from '../../core/errors';
import type { JsonReader } from '../../core/json';
import { reloadHook } from '../../core/reload-hook';
import { checkString, invalid } from '../../core/validate';
import type { SceneNode } from '../../scene/scene-node';
import { type Blueprint, build } from './blueprint';
import { BUILT_IN_TYPES, RESERVED_TYPES } from './built-in-types';
import { customType, type SceneNodeType, type ScenePropertyKind } from './custom-type';
import type { FetchAsset, Steps } from './property';
import { SceneReader } from './scene-reader';
import { schemaOf } from './scene-schema';

const types = new Map(BUILT_IN_TYPES);

/**
 * A tree of nodes that was read from JSON, with its fonts and textures loaded.
 *
 * @example
 * const file = await this.assets.load(AssetKey.scene('title.json'));
 * this.scenes.push(file.create(UiScene));
 */
export class SceneFile {
  /** @internal */
  blueprint: Blueprint;

  private constructor(blueprint: Blueprint) {
    this.blueprint = blueprint;
  }

  /** Lets the files that load from now on use a type of your own. It replaces an earlier one. */
  static register<const Properties extends Record<string, ScenePropertyKind>>(
    name: string,
    type: SceneNodeType<Properties>,
  ): void {
    if (!/^[A-Z]\w*$/.test(checkString("A node type's name", name)) || RESERVED_TYPES.has(name)) {
      throw invalid(
        "A node type's name",
        "like 'HealthBar', and not that of a built-in type",
        name,
      );
    }
    types.set(name, customType(type, types));
  }

  /** The JSON Schema of scene files, with the types that you have registered. */
  static schema(): object {
    return schemaOf(types);
  }

  /** @internal */
  static *read(json: JsonReader, fetch: FetchAsset): Steps<SceneFile> {
    const blueprint = yield* new SceneReader(types, fetch).read(json);
    // What only a constructor can refuse should fail the load, and not a later create().
    build(blueprint);
    return new SceneFile(blueprint);
  }

  /** Makes a new tree, and returns its root. Throws if that is not a `type`. */
  create<T extends SceneNode = SceneNode>(type?: abstract new (...args: never[]) => T): T {
    const root = build(this.blueprint);
    reloadHook.observer?.made(root, this);
    if (!type || root instanceof type) return root as T;
    const found = `The root of ${this.blueprint.source.what} is a ${root.constructor.name}`;
    throw new InkframeError('invalid-argument', `${found}, not a ${type.name}.`);
  }
}
