import { GL } from '../../../platform/gl/gl';
import { type CallName, SIGNATURES } from '../../../platform/gl/signatures';
import { invalid } from '../../core/validate';
import { ANSWERS } from './answers';
import type { AnyCall } from './arguments';
import { checkCount, checkEnum, standingFor } from './checks';
import { type Attribute, VertexArrayInfo } from './objects';
import type { Calls, Session } from './session';

const SMALL_TYPES = [GL.BYTE, GL.UNSIGNED_BYTE, GL.SHORT, GL.UNSIGNED_SHORT];
const INTEGER_TYPES = [...SMALL_TYPES, GL.INT, GL.UNSIGNED_INT];
const PACKED_TYPES: number[] = [GL.INT_2_10_10_10_REV, GL.UNSIGNED_INT_2_10_10_10_REV];
const ES_TYPES = [...SMALL_TYPES, GL.FLOAT, GL.FIXED];
const DESKTOP_TYPES = [...INTEGER_TYPES, GL.FLOAT, GL.HALF_FLOAT, GL.DOUBLE, ...PACKED_TYPES];

/** The most that every driver of each kind takes. */
const MAX_STRIDE = { gl: 2048, gles: 255 };
/** The framework gives constant values to attributes below this. */
const SHARED_ATTRIBUTES = 16;

/** The bytes of one component or index. */
export function sizeOf(type: number): number {
  if (type <= GL.UNSIGNED_BYTE) return 1;
  if (type <= GL.UNSIGNED_SHORT || type === GL.HALF_FLOAT) return 2;
  return type === GL.DOUBLE ? 8 : 4;
}

export function checkAligned(what: string, value: number, type: number, max?: number): void {
  if (checkCount(what, value, max) % sizeOf(type) === 0) return;
  throw standingFor(GL.INVALID_OPERATION, invalid(what, `a multiple of ${sizeOf(type)}`, value));
}

/** The many calls that give an attribute one value for all vertices. The last for each is kept. */
function constantCalls({ native, state, maxAttributes }: Session): Calls {
  const constants = Array.from({ length: maxAttributes }, (_, index) => {
    const last = { call: native.vertexAttrib4f as AnyCall, values: [] as unknown[] };
    const scope = index < SHARED_ATTRIBUTES ? 'changed' : 'ignored';
    const setting = state.track(scope, [0], (isSet) =>
      isSet ? last.call(...last.values) : native.vertexAttrib4f(index, 0, 0, 0, 1),
    );
    return { last, setting };
  });
  const calls: Record<string, AnyCall> = {};
  for (const name of Object.keys(SIGNATURES) as CallName[]) {
    if (!/^vertexAttrib[IP]?\d/.test(name)) continue;
    calls[name] = (...values) => {
      const index = values[0] as number;
      if (index >= maxAttributes) return state.raise(GL.INVALID_VALUE);
      if (name.includes('P')) checkEnum('The type of a value', values[1] as number, PACKED_TYPES);
      const { last, setting } = constants[index];
      last.call = native[name];
      last.values = values.map((one) => (typeof one === 'object' ? (one as []).slice() : one));
      setting.note(1);
      last.call(...values);
    };
  }
  return calls;
}

/** Vertex arrays. Where each attribute points is known, so that a draw can be checked. */
export function vertexCalls(session: Session): Calls {
  const { native, state, objects, maxAttributes, isDesktop, gpu } = session;
  // A core context has no vertex array 0, so one stands in for it.
  const defaultName = session.ask(native.genVertexArrays, 1);
  const defaultArray = session.array;
  const binding = state.track('changed', [0], (name) =>
    native.bindVertexArray(name || defaultName),
  );

  function bindVertexArray(object: number): void {
    session.array = objects.VertexArray.get(object) ?? defaultArray;
    binding.note(object);
    binding.send(false);
  }

  function attribute(index: number): Attribute {
    checkCount('The index of an attribute', index, maxAttributes - 1);
    return session.array.attribute(index);
  }

  function point(index: number, size: number, type: number, stride: number, offset: number): void {
    const pointer = attribute(index);
    const isPacked = PACKED_TYPES.includes(type);
    if (size < (isPacked ? 4 : 1) || size > 4) {
      throw invalid('The size of an attribute', isPacked ? '4' : '1 to 4', size);
    }
    checkAligned('The stride of an attribute', stride, type, MAX_STRIDE[gpu.kind]);
    checkAligned('The offset of an attribute', offset, type);
    const bytes = isPacked ? 4 : size * sizeOf(type);
    pointer.buffer = session.bound('point an attribute', GL.ARRAY_BUFFER);
    pointer.stride = stride || bytes;
    pointer.end = offset + bytes;
  }

  function getVertexAttribOffset(index: number, name: number): number {
    attribute(index);
    ANSWERS.uint64[0] = 0n;
    checkEnum('The parameter', name, [GL.VERTEX_ATTRIB_ARRAY_POINTER]);
    native.getVertexAttribPointerv(index, name, ANSWERS.uint64);
    return Number(ANSWERS.uint64[0]);
  }

  return {
    ...constantCalls(session),
    ...session.lifeCycle(
      'VertexArray',
      () => new VertexArrayInfo(),
      (object) => object === binding.value && bindVertexArray(0),
    ),
    bindVertexArray,
    enableVertexAttribArray(index): void {
      attribute(index);
      session.array.enabled |= 1 << index;
      native.enableVertexAttribArray(index);
    },
    disableVertexAttribArray(index): void {
      attribute(index);
      session.array.enabled &= ~(1 << index);
      native.disableVertexAttribArray(index);
    },
    vertexAttribPointer(index, size, type, normalized, stride, offset): void {
      checkEnum('The type of an attribute', type, isDesktop ? DESKTOP_TYPES : ES_TYPES);
      const canSwap = normalized && (type === GL.UNSIGNED_BYTE || PACKED_TYPES.includes(type));
      point(index, size === GL.BGRA && isDesktop && canSwap ? 4 : size, type, stride, offset);
      native.vertexAttribPointer(index, size, type, normalized, stride, offset);
    },
    vertexAttribIPointer(index, size, type, stride, offset): void {
      point(
        index,
        size,
        checkEnum('The type of an attribute', type, INTEGER_TYPES),
        stride,
        offset,
      );
      native.vertexAttribIPointer(index, size, type, stride, offset);
    },
    vertexAttribDivisor(index, divisor): void {
      attribute(index).divisor = divisor;
      native.vertexAttribDivisor(index, divisor);
    },
    getVertexAttribOffset,
    getVertexAttribPointerv: getVertexAttribOffset,
  };
}
