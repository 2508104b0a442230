import type { Pointer } from '../../../platform/ffi';
import { invalid } from '../../core/validate';

/** The user's live objects of one kind. No other number reaches the driver, so the batch's are safe. */
export class Objects<Info> extends Map<number, Info> {
  constructor(private readonly kind: string) {
    super();
  }

  add(object: number, info: Info): number {
    this.set(object, info);
    return object;
  }

  infoOf(object: number): Info {
    const info = this.get(object);
    if (info !== undefined) return info;
    throw invalid(`The ${this.kind}`, 'one that this gl has created and not deleted', object);
  }

  check(object: number): number {
    this.infoOf(object);
    return object;
  }
}

/** The smallest and largest of some indices. */
export interface IndexRange {
  count: number;
  type: number;
  /** The index that restarts a primitive and is left out, or −1. */
  restart: number;
  smallest: number;
  largest: number;
}

/** A part of a buffer that the user has mapped. */
export interface Mapping {
  readonly address: Pointer;
  readonly offset: number;
  readonly access: number;
  /** What the user is given. The driver's own memory would be gone after unmapping. */
  readonly bytes: Uint8Array<ArrayBuffer>;
}

export class BufferInfo {
  size = 0;
  /** The target that it was first bound to. */
  target = 0;
  /** A copy of its content, if it holds indices. */
  indices: Uint8Array | undefined;
  /** What draws have found in `indices`, by their offset. */
  ranges: Map<number, IndexRange> | undefined;
  /** Whether draws may write to it, so that no copy stays true. */
  isWrittenByDraws = false;
  mapping: Mapping | undefined;

  /** Notes that the GPU has written to it. */
  forgetContent(): void {
    this.indices = this.ranges = undefined;
  }

  /** Notes bytes that were stored in it. */
  noteContent(bytes: Uint8Array, offset: number): void {
    this.indices?.set(bytes, offset);
    this.ranges?.clear();
  }
}

export interface Attribute {
  buffer: BufferInfo | undefined;
  stride: number;
  /** Where the first vertex's value ends, in bytes. */
  end: number;
  divisor: number;
}

export class VertexArrayInfo {
  /** A bit for each attribute. */
  enabled = 0;
  /** Up to the last one that a call has named. */
  readonly attributes: Attribute[] = [];
  elements: BufferInfo | undefined;

  attribute(index: number): Attribute {
    const { attributes } = this;
    while (attributes.length <= index) {
      attributes.push({ buffer: undefined, stride: 0, end: 0, divisor: 0 });
    }
    return attributes[index];
  }
}

export interface TextureInfo {
  /** The target that it was first bound to. */
  target: number;
  /** How many whole images it has been given. */
  images: number;
}

export interface ShaderInfo {
  readonly type: number;
  /** As the user gave it. */
  source: string;
  /** A deleted shader lives on while it is attached. */
  deleted: boolean;
  attachments: number;
}

export interface UniformBlock {
  readonly name: string;
  readonly binding: number;
  /** In bytes. */
  readonly size: number;
}

export class ProgramInfo {
  readonly shaders = new Set<number>();
  /** A deleted program lives on while it is in use. */
  deleted = false;
  /** Unknown from a link until it is needed, so that a driver can link in the background. */
  linked: boolean | undefined = false;
  /** How often it has been linked. Each time gives its uniforms new locations. */
  links = 0;
  /** A bit for each attribute that it reads. */
  attributes: number | undefined;
  /** The uniform blocks that it reads. The first draw asks for them. */
  blocks: UniformBlock[] | undefined;
  /** By location: a uniform's name, and later how many elements it has from there on. */
  readonly uniforms = new Map<number, string | number>();

  constructor(readonly name: number) {}
}

export interface FeedbackInfo {
  status: 'ended' | 'active' | 'paused';
}

/** The objects of one user, under the names that the table of signatures has for their kinds. */
export class UserObjects {
  readonly Buffer = new Objects<BufferInfo>('buffer');
  readonly Framebuffer = new Objects<object>('framebuffer');
  readonly Program = new Objects<ProgramInfo>('program');
  readonly Query = new Objects<object>('query');
  readonly Renderbuffer = new Objects<object>('renderbuffer');
  readonly Sampler = new Objects<object>('sampler');
  readonly Shader = new Objects<ShaderInfo>('shader');
  readonly Sync = new Objects<{ pointer: Pointer }>('sync object');
  readonly Texture = new Objects<TextureInfo>('texture');
  readonly TransformFeedback = new Objects<FeedbackInfo>('transform feedback object');
  readonly VertexArray = new Objects<VertexArrayInfo>('vertex array');
}
