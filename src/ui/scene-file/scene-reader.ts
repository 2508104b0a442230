import type { JsonReader } from '../../core/json';
import { suggest } from '../../core/suggest';
import { describeValue } from '../../core/validate';
import type { Blueprint, Bulk } from './blueprint';
import type { NodeType, NodeTypes } from './node-type';
import { type FetchAsset, readMembers, type Steps } from './property';

export const SCENE_VERSION = 1;
const LIMITS: Bulk = { nodes: 50_000, characters: 16 << 20, levels: 100 };
const UNITS = { nodes: 'nodes', characters: 'characters of properties', levels: 'levels' };
const ORIGINS = ['type', 'template', 'include'] as const;
const NOTHING: Bulk = { nodes: 0, characters: 0, levels: 0 };

/** Checks one scene file, gathers its assets, and writes out its templates and includes. */
export class SceneReader {
  private templates = new Map<string, JsonReader>();
  private readonly finished = new Map<string, Blueprint | 'reading'>();
  /** Over the whole file, so that templates which nothing uses cannot cost without bound. */
  private readonly spent = { nodes: 0, characters: 0 };

  constructor(
    private readonly types: NodeTypes,
    private readonly fetch: FetchAsset,
  ) {}

  *read(file: JsonReader): Steps<Blueprint> {
    file.version(SCENE_VERSION);
    file.object(['$schema', 'version', 'templates', 'root']).optional('$schema')?.string();
    this.templates = new Map(file.optional('templates')?.entries());
    const root = yield* this.node(file.get('root'), 1);
    for (const [name, value] of this.templates) yield* this.template(name, value, 1);
    return root;
  }

  private *node(value: JsonReader, level: number): Steps<Blueprint> {
    refusePast('levels', level, value);
    yield;
    const origins = ORIGINS.filter((key) => value.optional(key));
    if (origins.length !== 1) {
      throw value.error('must have exactly one of "type", "template" and "include".');
    }
    const [origin] = origins;
    const name = value.get(origin);
    if (origin === 'type') {
      const type = this.typeNamed(name);
      const bulk = this.spend({ nodes: 1, characters: 0, levels: 1 }, value);
      const blank = { type, options: {}, children: [], source: value, bulk };
      return yield* this.amend(blank, value, [origin], type.required, level);
    }
    let base =
      origin === 'template'
        ? yield* this.template(name.string(), name, level + 1)
        : ((yield* this.fetch('scene', name)) as Blueprint);
    this.spend(base.bulk, value);
    const parts = value.optional('parts');
    if (parts) base = yield* this.amendParts(base, parts, level);
    return yield* this.amend(base, value, [origin, 'parts'], [], level);
  }

  private typeNamed(name: JsonReader): NodeType {
    return this.types.get(name.string()) ?? this.types.get(name.choice([...this.types.keys()]))!;
  }

  private *template(name: string, user: JsonReader, level: number): Steps<Blueprint> {
    const known = this.finished.get(name);
    if (known === 'reading') throw user.error(`makes ${describeValue(name)} contain itself.`);
    if (known) return known;
    const value = this.templates.get(name);
    if (!value) {
      const advice = suggest(name, [...this.templates.keys()]);
      throw user.error(`names ${describeValue(name)}, which is not among the templates. ${advice}`);
    }
    this.finished.set(name, 'reading');
    const blueprint = yield* this.node(value, level);
    this.finished.set(name, blueprint);
    return blueprint;
  }

  /** `base` with the properties of `value` set, and its children added. */
  private *amend(
    base: Blueprint,
    value: JsonReader,
    otherKeys: readonly string[],
    required: readonly string[],
    level: number,
  ): Steps<Blueprint> {
    const { properties } = base.type;
    value.object([...Object.keys(properties), 'children', ...otherKeys]);
    const given = yield* readMembers(value, properties, required, this.fetch);
    const options = { ...base.options };
    let characters = 0;
    for (const [key, member] of Object.entries(given)) {
      const merged = properties[key].merges && {
        ...(options[key] as object),
        ...(member as object),
      };
      options[key] = merged || member;
      characters += JSON.stringify(value.get(key).value).length;
    }
    this.spend({ ...NOTHING, characters }, value);
    const bulk = { ...base.bulk, characters: base.bulk.characters + characters };
    const children = [...base.children];
    for (const item of value.optional('children')?.array() ?? []) {
      const child = yield* this.node(item, level + 1);
      children.push(child);
      grow(bulk, child.bulk, NOTHING);
    }
    refusePast('levels', bulk.levels, value);
    return { type: base.type, options, children, source: value, bulk };
  }

  /** `root` with each descendant that `parts` names amended. */
  private *amendParts(root: Blueprint, parts: JsonReader, level: number): Steps<Blueprint> {
    const wanted = new Map(parts.entries());
    const seen = new Set<string>();
    const amended = yield* this.amendBelow(root, wanted, seen, level);
    for (const [name, part] of wanted) {
      if (!seen.has(name)) throw part.error(`names no node there. ${suggest(name, [...seen])}`);
    }
    return amended;
  }

  private *amendBelow(
    parent: Blueprint,
    wanted: ReadonlyMap<string, JsonReader>,
    seen: Set<string>,
    level: number,
  ): Steps<Blueprint> {
    const bulk = { ...parent.bulk };
    const children: Blueprint[] = [];
    for (const original of parent.children) {
      let child = yield* this.amendBelow(original, wanted, seen, level + 1);
      const name = original.options.name as string | undefined;
      if (name !== undefined) seen.add(name);
      const part = name !== undefined && wanted.get(name);
      if (part) child = yield* this.amend(child, part, [], [], level + 1);
      children.push(child);
      grow(bulk, child.bulk, original.bulk);
    }
    return { ...parent, children, bulk };
  }

  private spend(bulk: Bulk, value: JsonReader): Bulk {
    refusePast('nodes', (this.spent.nodes += bulk.nodes), value);
    refusePast('characters', (this.spent.characters += bulk.characters), value);
    return bulk;
  }
}

/** Counts a child in its parent's bulk, in place of what was there `before`. */
function grow(bulk: Record<keyof Bulk, number>, child: Bulk, before: Bulk): void {
  bulk.nodes += child.nodes - before.nodes;
  bulk.characters += child.characters - before.characters;
  bulk.levels = Math.max(bulk.levels, child.levels + 1);
}

function refusePast(measure: keyof Bulk, amount: number, value: JsonReader): void {
  if (amount <= LIMITS[measure]) return;
  const limit = `${LIMITS[measure]} ${UNITS[measure]}`;
  const reason = `takes the file past the limit of ${limit}, with templates and includes written out.`;
  throw value.error(reason, 'limit-exceeded');
}
