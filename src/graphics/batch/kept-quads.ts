import type { Texture } from '../../gpu/texture';

/** What it takes to make one of the batch's draw calls again, with no upload. */
export interface KeptQuads {
  /** The GL buffer that holds the records. */
  readonly buffer: number;
  readonly count: number;
  readonly textures: readonly Texture[];
  /** The bits of `Need`. */
  readonly needs: number;
}
