import type { Size } from '../../core/geometry';
import type { JsonReader } from '../../core/json';
import { suggest } from '../../core/suggest';
import { describeValue } from '../../core/validate';
import { MAX_SIDE } from '../../image/limits';
import {
  type AtlasData,
  DIRECTIONS,
  type FrameData,
  type SliceData,
  type TagData,
} from '../atlas-data';
import { MAX_FRAMES, MAX_PAGES, MAX_SLICE_KEYS } from '../limits';
import { listFrames, member, readFrame, readPoint, readRect } from './frames';

const MAX_REPEAT = 65535;

/** One picture of an atlas. */
export interface JsonPage {
  /** The path of the JSON file that names it. */
  readonly referrer: string;
  /** Its name as written, if it is. */
  readonly image: string | undefined;
  /** The frames that are on it, with their entries. */
  readonly frames: readonly (readonly [FrameData, JsonReader])[];
}

/** Gathers an atlas from the JSON of Aseprite or TexturePacker. Unknown members are passed over. */
export class JsonAtlas {
  readonly pages: JsonPage[] = [];
  /** Whether Aseprite wrote it, which makes it pixel art. */
  fromAseprite = false;

  private readonly frames: FrameData[] = [];
  private readonly tags: TagData[] = [];
  private readonly slices: SliceData[] = [];
  private sliceKeys = 0;
  /** Their frames may be in a file that is still to come. */
  private readonly animations = new Map<string, JsonReader>();

  /** Adds one file, and returns the names of the files that hold further pages. */
  add(path: string, file: JsonReader): string[] {
    const meta = member(file, 'meta');
    const first = this.frames.length;
    this.fromAseprite ||= /aseprite|libresprite/i.test(`${member(meta, 'app')?.string()}`);
    const textures = member(file, 'textures');
    if (textures)
      for (const page of textures.array(1)) this.addPage(path, page, member(page, 'image'));
    else if (member(file, 'frames')) this.addPage(path, file, member(meta, 'image'));
    else throw file.error('has no "frames". Export the atlas as "JSON (Hash)" or "JSON (Array)".');
    if (this.frames.length === 0) throw file.error('lists no frames.');

    for (const tag of member(meta, 'frameTags')?.array() ?? []) this.addTag(tag, first);
    for (const slice of member(meta, 'slices')?.array() ?? []) this.addSlice(slice, first);
    for (const [name, list] of member(file, 'animations')?.entries() ?? [])
      this.animations.set(name, list);
    const related = member(meta, 'related_multi_packs')?.array(0, MAX_PAGES) ?? [];
    return related.map((name) => name.string());
  }

  finish(): AtlasData {
    const { frames, slices } = this;
    const numbers = new Map(frames.map(({ name }, index) => [name, index]));
    const numberOf = (entry: JsonReader): number => {
      const name = entry.string();
      const number = numbers.get(name);
      if (number !== undefined) return number;
      throw entry.error(
        `is ${describeValue(name)}, which is no frame. ${suggest(name, [...numbers.keys()])}`,
      );
    };
    const listed = [...this.animations].map(([name, list]): TagData => ({
      name,
      frames: list.array(1, MAX_FRAMES).map(numberOf),
      direction: 'forward',
      repeat: 0,
    }));
    return { frames, slices, tags: [...this.tags, ...listed] };
  }

  private addPage(referrer: string, page: JsonReader, image: JsonReader | undefined): void {
    const list = page.get('frames');
    const entries = listFrames(list, this.fromAseprite);
    refusePast(page, this.pages.length + 1, MAX_PAGES, 'pages');
    refusePast(list, this.frames.length + entries.length, MAX_FRAMES, 'frames');
    const frames = entries.map(
      ([name, entry]) => [readFrame(name, entry, this.pages.length), entry] as const,
    );
    for (const [frame] of frames) this.frames.push(frame);
    this.pages.push({ referrer, image: image?.string(), frames });
  }

  private addTag(tag: JsonReader, first: number): void {
    const last = this.frames.length - 1;
    const from = tag.get('from').integer(0);
    const to = tag.get('to').integer(from);
    // An export of some of the frames may still list every tag.
    if (first + from > last) return;
    const direction = DIRECTIONS.find((known) => known === member(tag, 'direction')?.value);
    // Aseprite writes this number as a string.
    const repeat = member(tag, 'repeat');
    const times = typeof repeat?.value === 'string' && /^\d{1,5}$/.test(repeat.value);
    this.tags.push({
      name: tag.get('name').string(),
      frames: { from: first + from, to: Math.min(first + to, last) },
      direction: direction ?? 'forward',
      repeat: times ? Number(repeat.value) : (repeat?.integer(0, MAX_REPEAT) ?? 0),
    });
  }

  private addSlice(slice: JsonReader, first: number): void {
    const entries = slice.get('keys').array();
    refusePast(slice, (this.sliceKeys += entries.length), MAX_SLICE_KEYS, 'keys of slices');
    const keys = entries.map((key) => {
      const center = member(key, 'center');
      const pivot = member(key, 'pivot');
      return {
        frame: first + key.get('frame').integer(0),
        bounds: readRect(key.get('bounds'), -MAX_SIDE),
        center: center && readRect(center, -MAX_SIDE),
        pivot: pivot && readPoint(pivot),
      };
    });
    this.slices.push({ name: slice.get('name').string(), keys });
  }
}

/** Refuses a page whose frames reach outside its picture, as when only one of the two was exported. */
export function checkPage({ frames }: JsonPage, file: string, { width, height }: Size): void {
  for (const [{ x, y, trim, rotated }, entry] of frames) {
    const right = x + (rotated ? trim.height : trim.width);
    const bottom = y + (rotated ? trim.width : trim.height);
    if (right <= width && bottom <= height) continue;
    const picture = `${describeValue(file)}, which is ${width}×${height}`;
    throw entry.get('frame').error(`reaches outside ${picture}. Export both files again.`);
  }
}

function refusePast(value: JsonReader, amount: number, limit: number, unit: string): void {
  if (amount <= limit) return;
  throw value.error(`takes the atlas past the limit of ${limit} ${unit}.`, 'limit-exceeded');
}
