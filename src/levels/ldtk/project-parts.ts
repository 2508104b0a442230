import type { JsonReader } from '../../core/json';
import type { Reading } from '../reading';
import type { FieldReader } from './fields';
import type { Sheets } from './tilesets';

/** What the levels of one project share while they are read. */
export interface Project {
  readonly reading: Reading;
  readonly file: string;
  readonly sheets: Sheets;
  readonly fields: FieldReader;
  /** The definitions of layers and of entities, by their `uid`. */
  readonly layers: ReadonlyMap<number, JsonReader>;
  readonly entities: ReadonlyMap<number, JsonReader>;
}
