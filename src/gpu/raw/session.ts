import type { Driver, NativeCall } from '../../../platform/gl/driver';
import { GL } from '../../../platform/gl/gl';
import { invalid } from '../../core/validate';
import type { Gpu } from '../gpu';
import { UserState } from '../user-state';
import { ANSWERS } from './answers';
import { BlockBindings } from './block-bindings';
import { checkCount, nameOf, refusal } from './checks';
import {
  type BufferInfo,
  type FeedbackInfo,
  type Objects,
  type ProgramInfo,
  UserObjects,
  VertexArrayInfo,
} from './objects';
import { PixelStore } from './pixel-store';
import type { RawGl } from './raw-gl';

/**
 * What a file adds to `gl`. A regular call of the table gets its arguments checked and converted,
 * with 0 for no object. Any other gets them as the user gave them.
 */
export type Calls = Partial<RawGl>;

/** The most objects that one call makes or deletes. */
const MAX_NAMES = 65536;
/** Attributes are kept as the bits of an integer. */
const MAX_ATTRIBUTES = 32;

/** All that the calls of one `gl` know together. */
export class Session {
  readonly driver: Driver;
  readonly native: Driver['calls'];
  readonly isDesktop: boolean;
  readonly state: UserState;
  readonly objects = new UserObjects();
  readonly maxAttributes: number;
  /** By target, apart from the indices, which belong to the vertex array. */
  readonly buffers = new Map<number, BufferInfo | undefined>();
  readonly blocks = new BlockBindings(this);
  array = new VertexArrayInfo();
  program: ProgramInfo | undefined;
  feedback: FeedbackInfo = { status: 'ended' };
  /** The index that restarts a primitive of a type of indices, or −1. */
  restartIndex: (type: number) => number = () => -1;
  /** The texture that a call on a target, or on a face of a cube map, would change. */
  boundTexture: (target: number) => number = () => 0;
  readonly packing: PixelStore;
  readonly unpacking: PixelStore;

  /** With `keepsDeletedBuffers`, a vertex array that is not bound keeps a deleted buffer alive. */
  constructor(
    readonly gpu: Gpu,
    readonly keepsDeletedBuffers = false,
  ) {
    this.driver = gpu.driver;
    this.native = gpu.driver.calls;
    this.isDesktop = gpu.kind === 'gl';
    this.state = new UserState(gpu);
    this.packing = new PixelStore(this.state, this.driver, 'PACK');
    this.unpacking = new PixelStore(this.state, this.driver, 'UNPACK');
    this.maxAttributes = Math.min(MAX_ATTRIBUTES, this.integer(GL.MAX_VERTEX_ATTRIBS));
  }

  /** Hands GL whatever the framework has drawn, and then puts this user's state back. */
  enter(): void {
    this.gpu.pending?.flush();
    this.state.resume();
  }

  /** Whether the context is a desktop one, or has this extension of GLES. */
  isDesktopOr(extension: string): boolean {
    return this.isDesktop || this.driver.extensions.has(extension);
  }

  /** The first integer that a query answers with, or 0. */
  ask(query: NativeCall, ...values: unknown[]): number {
    ANSWERS.int[0] = 0;
    query(...values, ANSWERS.int);
    return ANSWERS.int[0];
  }

  integer(name: number): number {
    return this.ask(this.native.getIntegerv, name);
  }

  /** The buffer that is bound to a target. `action` is for the error if there is none. */
  bound(action: string, target: number): BufferInfo {
    const buffer =
      target === GL.ELEMENT_ARRAY_BUFFER ? this.array.elements : this.buffers.get(target);
    if (buffer) return buffer;
    throw refusal(action, `no buffer is bound to ${nameOf(target)}`);
  }

  /** The calls that make, delete and recognise a kind of object, one or several at a time. */
  lifeCycle<Info>(
    kind: Exclude<keyof UserObjects, 'Program' | 'Shader' | 'Sync'>,
    describe: () => Info,
    beforeDeleting?: (object: number, info: Info) => void,
  ): Calls {
    const { native } = this;
    const objects = this.objects[kind] as Objects<Info>;
    const plural = kind === 'Query' ? 'Queries' : (`${kind}s` as const);
    const generate = (count: number): number[] => {
      const names = new Uint32Array(checkCount('The number of objects', count, MAX_NAMES));
      native[`gen${plural}`](count, names);
      return Array.from(names, (name) => objects.add(name, describe()));
    };
    const remove = (object: number): void => {
      const info = objects.get(object);
      if (info === undefined) return;
      beforeDeleting?.(object, info);
      objects.delete(object);
      native[`delete${plural}`](1, Uint32Array.of(object));
    };
    return {
      [`gen${plural}`]: generate,
      [`create${kind}`]: () => generate(1)[0],
      [`delete${kind}`]: remove,
      [`delete${plural}`]: (names: ArrayLike<number>) => {
        if (!(typeof names === 'object' && names && names.length <= MAX_NAMES)) {
          throw invalid('The objects to delete', `a list of up to ${MAX_NAMES}`, names);
        }
        Array.from(names, remove);
      },
      [`is${kind}`]: (object: number) => objects.has(object) && native[`is${kind}`](object),
    };
  }
}
