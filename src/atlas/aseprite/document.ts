import type { SliceData, TagData } from '../atlas-data';

/** An Aseprite file, checked, with its pixels still packed. */
export interface AsepriteDocument {
  readonly width: number;
  readonly height: number;
  /** 4 for RGBA, 2 for grey and alpha, and 1 for an index. */
  readonly bytesPerPixel: number;
  readonly transparentIndex: number;
  /** Whether each group is put together first, and then blended with its own mode and opacity. */
  readonly blendsGroups: boolean;
  /** From the bottom up, with each group before its members. */
  readonly layers: Layer[];
  readonly frames: Frame[];
  readonly tilesets: Map<number, Tileset>;
  readonly tags: TagData[];
  readonly slices: SliceData[];
}

export interface Layer {
  readonly index: number;
  readonly parent: Layer | undefined;
  readonly isGroup: boolean;
  readonly isBackground: boolean;
  /** False if it or a group about it is hidden, or if it is only there to trace over. */
  readonly shown: boolean;
  readonly blendMode: number;
  readonly opacity: number;
  readonly tileset: number | undefined;
}

export interface Frame {
  /** In seconds. */
  readonly duration: number;
  /** 256 colours, with red in the lowest byte. Frames share one until it changes. */
  palette: Int32Array;
  /** By the index of the layer. */
  readonly cels: Map<number, Cel>;
}

/** What one layer shows in one frame. */
export interface Cel {
  readonly x: number;
  readonly y: number;
  readonly opacity: number;
  /** How many layers it is moved up by, in this frame. */
  readonly zIndex: number;
  /** In pixels, or in tiles if it has `tiles`. */
  readonly width: number;
  readonly height: number;
  readonly tiles?: TileFormat;
  data(): Uint8Array;
}

/** The size of a tile's entry in a cel, and the masks of its parts. */
export interface TileFormat {
  readonly tileset: Tileset;
  readonly bytes: number;
  readonly id: number;
  readonly flipX: number;
  readonly flipY: number;
  readonly flipDiagonal: number;
}

export interface Tileset {
  readonly count: number;
  readonly width: number;
  readonly height: number;
  /** The tiles, one below the other. */
  data(): Uint8Array;
}
