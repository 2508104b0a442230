import type { Texture } from '../../gpu/texture';

/** What it takes to make one of the batch's draw calls again, with no upload. */
export interface KeptQuads {
  /** The GL buffer that holds the vertices. */
  readonly buffer: number;
  readonly count: number;
  readonly textures: readonly Texture[];
  readonly hasPlainQuads: boolean;
  readonly hasFields: boolean;
}
