import { InkframeError } from '../core/errors';
import { describeValue } from '../core/validate';
import { refusal } from '../gpu/raw/checks';
import type { ProgramInfo, UserObjects } from '../gpu/raw/objects';

export type Kind = keyof UserObjects;

/** A mistake that a browser throws for, rather than setting a GL error. */
export class WrongTypeError extends InkframeError {
  constructor(what: string, expected: string, value: unknown) {
    super('invalid-argument', `${what} must be ${expected}, but it is ${describeValue(value)}.`);
  }
}

// Libraries put properties of their own on these objects, so ours are keyed by symbols.
const NAME = Symbol('name');
const INFO = Symbol('info');

class WebGLObject {
  [NAME] = 0;
  [INFO]: object | undefined;
}

/** A class under the name that the standard gives it. */
const named = (name: string): typeof WebGLObject =>
  Object.defineProperty(class extends WebGLObject {}, 'name', { value: name });

export const OBJECT_CLASSES: Readonly<Record<Kind, typeof WebGLObject>> = {
  Buffer: named('WebGLBuffer'),
  Framebuffer: named('WebGLFramebuffer'),
  Program: named('WebGLProgram'),
  Query: named('WebGLQuery'),
  Renderbuffer: named('WebGLRenderbuffer'),
  Sampler: named('WebGLSampler'),
  Shader: named('WebGLShader'),
  Sync: named('WebGLSync'),
  Texture: named('WebGLTexture'),
  TransformFeedback: named('WebGLTransformFeedback'),
  VertexArray: named('WebGLVertexArrayObject'),
};

export class WebGLUniformLocation {
  readonly #program: ProgramInfo;
  readonly #links: number;
  readonly #location: number;

  constructor(program: ProgramInfo, location: number) {
    this.#program = program;
    this.#links = program.links;
    this.#location = location;
  }

  /** GL's number for a location, which must be one of this program. None is −1. */
  static numberOf(value: unknown, program: ProgramInfo | undefined): number {
    if (value === null || value === undefined) return -1;
    if (typeof value !== 'object' || !(#location in value)) {
      throw new WrongTypeError('The location of a uniform', 'a WebGLUniformLocation', value);
    }
    if (value.#program === program && value.#links === program.links) return value.#location;
    throw refusal('use the location', 'it is of another program, or from before its last link');
  }
}

/** Gives WebGL an object for each of GL's numbers. */
export class Handles {
  private readonly handles = new WeakMap<object, WebGLObject>();

  constructor(private readonly objects: UserObjects) {}

  /** The same object each time, or null if there is none of that number. */
  wrap(kind: Kind, name: number): object | null {
    const info = this.objects[kind].get(name);
    if (!info) return null;
    let handle = this.handles.get(info);
    if (!handle) {
      this.handles.set(info, (handle = new OBJECT_CLASSES[kind]()));
      handle[NAME] = name;
      handle[INFO] = info;
    }
    return handle;
  }

  /** The number of an object, or 0 for none, for a deleted one and for one of another context. */
  find(kind: Kind, value: unknown): number {
    if (value === null || value === undefined) return 0;
    const Class = OBJECT_CLASSES[kind];
    if (!(value instanceof Class)) throw new WrongTypeError('The object', `a ${Class.name}`, value);
    // GL gives a deleted object's number to a later one.
    return this.objects[kind].get(value[NAME]) === value[INFO] ? value[NAME] : 0;
  }

  /** The number of an object that must be alive. */
  unwrap(kind: Kind, value: unknown, isOptional = false): number {
    const name = this.find(kind, value);
    if (name !== 0 || (isOptional && !value)) return name;
    if (!value) throw new WrongTypeError('The object', `a ${OBJECT_CLASSES[kind].name}`, value);
    throw refusal('use the object', 'it is deleted, or belongs to another context');
  }
}
