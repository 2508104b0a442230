import { InkframeError } from '../core/errors';
import { OptionNames } from '../core/option-names';
import { suggest } from '../core/suggest';
import { checkInteger, checkString, describeValue, invalid } from '../core/validate';
import type { Texture } from '../gpu/texture';
import { AtlasFrame, type FrameFields } from '../graphics/sprites/atlas-frame';
import { ATLAS_REVISION, FROM_TAG } from '../graphics/sprites/frame-source';
import { SpriteAnimation, type SpriteAnimationOptions } from '../graphics/sprites/sprite-animation';
import type { SpriteFrame } from '../graphics/sprites/sprite-sheet';
import type { AtlasData, TagData } from './atlas-data';
import { type AtlasSlice, cutSlice, SliceTrack } from './slices';
import { numberedRuns, playOrder, withoutExtension } from './tags';

/** Options of `SpriteAtlas.animation`. The file gives `frameTime` and `mode`, unless you do. */
export type AtlasAnimationOptions = Omit<SpriteAnimationOptions, 'frames'>;

const DEFAULT_DURATION = 0.1;
const NOTHING = Object.freeze({ x: 0, y: 0, width: 0, height: 0 });

const ANIMATION_OPTIONS = new OptionNames<AtlasAnimationOptions>(
  'atlas.animation()',
  { frameTime: true, mode: true, onFrame: true, onLoop: true, onFinish: true },
  { loop: `To play it once, give { mode: 'once' }.` },
);

/**
 * The frames, animations and slices of an Aseprite file, or of a JSON atlas from Aseprite or
 * TexturePacker.
 *
 * @example
 * const atlas = assets.loadSync(AssetKey.atlas('hero'), 'hero.aseprite');
 * const walk = atlas.animation('walk');
 * walk.update(dt);
 * g.sprite(walk.frame, x, y);
 */
export class SpriteAtlas {
  /** @internal */
  [ATLAS_REVISION] = 0;

  #data!: AtlasData;
  readonly #textures: Texture[];
  #frames: AtlasFrame[] = [];
  #numbers = new Map<SpriteFrame, number>();
  #named = new Map<string, AtlasFrame>();
  #tags = new Map<string, TagData>();
  #slices = new Map<string, SliceTrack>();
  /** Every frame that it has handed out, by a key that outlasts a reload. */
  readonly #made = new Map<string, AtlasFrame>();

  /** @internal It takes the textures over. */
  constructor(data: AtlasData, textures: Texture[]) {
    this.#textures = textures;
    this.#describe(data);
  }

  /** In the order of the file. */
  get frames(): readonly AtlasFrame[] {
    return this.#frames;
  }

  /** The pages that the frames are on. */
  get textures(): readonly Texture[] {
    return this.#textures;
  }

  /** The names that `animation` takes. */
  get animationNames(): string[] {
    return [...this.#tags.keys()];
  }

  /** The names that `slice` takes. */
  get sliceNames(): string[] {
    return [...this.#slices.keys()];
  }

  /**
   * The frame of a number or a name: the same object each time. A name may leave out its file
   * extension. That of a slice gives what the slice covers, and that of an animation its start.
   *
   * @example
   * g.sprite(atlas.frame('coin'), x, y);
   */
  frame(key: number | string): AtlasFrame {
    const frames = this.#frames;
    if (typeof key === 'string') return lookUp('frame', this.#named, key);
    return frames[checkInteger('The number of a frame', key, 0, frames.length - 1)];
  }

  /**
   * A new animation of a tag, or of frames that are named as `walk_1`, `walk_2` and so on. It holds
   * one playing position, so make one for each character, and keep it.
   *
   * @example
   * const attack = atlas.animation('attack', { mode: 'once', onFinish: rest });
   */
  animation(name: string, options: AtlasAnimationOptions = {}): SpriteAnimation {
    ANIMATION_OPTIONS.check(options);
    lookUp('animation', this.#tags, name);
    const { mode, ...rest } = ANIMATION_OPTIONS.pick(options ?? {});
    const fromTag = (): SpriteAnimationOptions =>
      playOrder(lookUp('animation', this.#tags, name), mode);
    return new SpriteAnimation(this, { ...rest, [FROM_TAG]: fromTag });
  }

  /**
   * Where a slice is in a frame, or `undefined` if that frame lacks it. Default: the first that has it.
   *
   * @example
   * const blade = atlas.slice('blade', attack.frame);
   */
  slice(name: string, frame?: number | SpriteFrame): AtlasSlice | undefined {
    const track = lookUp('slice', this.#slices, name);
    if (frame === undefined) return track.at(track.start);
    const number = this.#numbers.get(typeof frame === 'number' ? this.frame(frame) : frame);
    if (number !== undefined) return track.at(number);
    // After a reload, the game may hold a frame that has left the file.
    if ([...this.#made.values()].includes(frame as AtlasFrame)) return undefined;
    throw invalid("A slice's frame", "a number, or one of the atlas's frames", frame);
  }

  /** @internal Moves the content of another atlas into the frames and textures that the game holds. */
  replace(next: SpriteAtlas): void {
    const textures = this.#textures;
    // A page that is no longer needed stays, as the game may still draw it.
    for (const [page, texture] of next.#textures.entries()) {
      if (page === textures.length) textures.push(texture);
      else {
        textures[page].replace(texture.read());
        texture.dispose();
      }
    }
    this[ATLAS_REVISION]++;
    this.#describe(next.#data);
  }

  /** @internal */
  dispose(): void {
    for (const texture of this.#textures) texture.dispose();
  }

  #describe(data: AtlasData): void {
    this.#data = data;
    const revision = this[ATLAS_REVISION];
    const current = new Set<AtlasFrame>();
    const make = (key: string, fields: FrameFields): AtlasFrame => {
      const frame = this.#made.get(key) ?? new AtlasFrame(fields, revision);
      if (revision > 0) frame.become(fields, revision);
      this.#made.set(key, frame);
      current.add(frame);
      return frame;
    };

    this.#slices = firstOfEach(data.slices.map((slice) => [slice.name, new SliceTrack(slice)]));
    const pivots = [...this.#slices.values()].find((track) => track.hasPivot);
    const uses = new Map<string, number>();
    const frames = data.frames.map((frame, index) => {
      const { name, page, duration = DEFAULT_DURATION, border } = frame;
      const slice = pivots?.at(index);
      const pivot =
        frame.pivot ?? (slice?.pivot && [slice.x + slice.pivot[0], slice.y + slice.pivot[1]]);
      const use = uses.get(name) ?? 0;
      uses.set(name, use + 1);
      const key = data.numbered ? `frame ${index}` : `frame ${use} ${name}`;
      return make(key, { ...frame, texture: this.#textures[page], duration, pivot, border });
    });
    const sliced = [...this.#slices].flatMap(([name, track]): [string, AtlasFrame][] => {
      const [whole, slice] = [frames[track.start], track.at(track.start)];
      return whole && slice ? [[name, make(`slice ${name}`, cutSlice(name, whole, slice))]] : [];
    });
    // A frame that has left the file draws nothing, rather than whatever has taken its place.
    for (const frame of this.#made.values()) {
      if (!current.has(frame)) frame.become({ ...frame, trim: NOTHING }, revision);
    }

    this.#frames = frames;
    this.#numbers = new Map(frames.map((frame, index) => [frame, index]));
    this.#tags = firstOfEach(
      [...data.tags, ...numberedRuns(data.frames)].map((tag) => [tag.name, tag]),
    );
    this.#named = firstOfEach([
      ...frames.map((frame) => [frame.name, frame] as const),
      ...sliced,
      ...frames.map((frame) => [withoutExtension(frame.name), frame] as const),
      ...[...this.#tags].map(([name, tag]) => [name, frames[startOf(tag)]] as const),
    ]);
  }
}

function startOf({ frames, direction }: TagData): number {
  if (!('from' in frames)) return frames[0];
  return direction.endsWith('reverse') ? frames.to : frames.from;
}

function firstOfEach<T>(entries: (readonly [string, T])[]): Map<string, T> {
  const map = new Map<string, T>();
  for (const [name, value] of entries) if (!map.has(name)) map.set(name, value);
  return map;
}

function lookUp<T>(noun: string, table: ReadonlyMap<string, T>, name: string): T {
  const found = table.get(name);
  if (found !== undefined) return found;
  const hint = suggest(checkString(`The name of the ${noun}`, name), [...table.keys()]);
  throw new InkframeError(
    'invalid-argument',
    `The atlas has no ${noun} named ${describeValue(name)}. ${hint}`,
  );
}
