import type { Pointer } from '../../../platform/ffi';
import { GL } from '../../../platform/gl/gl';
import type { Setting } from '../user-state';
import { bytesOf, checkCount, checkEnum, refusal } from './checks';
import { BufferInfo, type Mapping } from './objects';
import type { Calls, Session } from './session';

const MAX_BUFFER_BYTES = 2 ** 30;
/** From this size on, the driver is asked whether it has found the memory. */
const LARGE_BUFFER_BYTES = 2 ** 24;

const ES_USAGES = [GL.STATIC_DRAW, GL.DYNAMIC_DRAW, GL.STREAM_DRAW];
// prettier-ignore
const DESKTOP_USAGES = [
  ...ES_USAGES, GL.STATIC_READ, GL.DYNAMIC_READ, GL.STREAM_READ, GL.STATIC_COPY, GL.DYNAMIC_COPY,
  GL.STREAM_COPY,
];

const DRAW_INDIRECT_BUFFER = 0x8f3f;
const DISPATCH_INDIRECT_BUFFER = 0x90ee;
const ATOMIC_COUNTER_BUFFER = 0x92c0;
const SHADER_STORAGE_BUFFER = 0x90d2;

const ACCESS_BITS = new Map<number, number>([
  [GL.READ_ONLY, GL.MAP_READ_BIT],
  [GL.WRITE_ONLY, GL.MAP_WRITE_BIT],
  [GL.READ_WRITE, GL.MAP_READ_BIT | GL.MAP_WRITE_BIT],
]);
const INVALIDATING = GL.MAP_INVALIDATE_RANGE_BIT | GL.MAP_INVALIDATE_BUFFER_BIT;
/** The bits of OpenGL 3.3. Later ones keep memory mapped during draws, which a copy cannot follow. */
const ALL_ACCESS_BITS = 0x3f;

function targetsOf({ isDesktop, driver }: Session): number[] {
  const targets: number[] = [GL.ARRAY_BUFFER, GL.ELEMENT_ARRAY_BUFFER];
  if (!isDesktop) return targets;
  targets.push(GL.UNIFORM_BUFFER, GL.PIXEL_PACK_BUFFER, GL.PIXEL_UNPACK_BUFFER, GL.TEXTURE_BUFFER);
  targets.push(GL.COPY_READ_BUFFER, GL.COPY_WRITE_BUFFER, GL.TRANSFORM_FEEDBACK_BUFFER);
  if (driver.version >= 4) targets.push(DRAW_INDIRECT_BUFFER);
  if (driver.version >= 4.3) {
    targets.push(DISPATCH_INDIRECT_BUFFER, ATOMIC_COUNTER_BUFFER, SHADER_STORAGE_BUFFER);
  }
  return targets;
}

/** Buffers and their content. Their sizes are known, so that no call reads or writes past one. */
export function bufferCalls(session: Session): Calls {
  const { native, state, objects, buffers, isDesktop } = session;
  const targets = targetsOf(session);
  const bindings = new Map<number, Setting>();
  const indexedBindings = new Map<number, Setting>();
  for (const target of targets) {
    const send = (buffer: number): unknown => native.bindBuffer(target, buffer);
    if (target === GL.ARRAY_BUFFER) bindings.set(target, state.track('changed', [0], send));
    else if (target === GL.PIXEL_PACK_BUFFER || target === GL.PIXEL_UNPACK_BUFFER) {
      bindings.set(target, state.track('assumed', [0], send));
    } else if (target !== GL.ELEMENT_ARRAY_BUFFER) {
      bindings.set(target, state.trackSelector('ignored', [0], send));
    }
  }

  const checkTarget = (target: number): number => checkEnum('The buffer target', target, targets);

  function unmapped(action: string, target: number): BufferInfo {
    const buffer = session.bound(action, checkTarget(target));
    if (buffer.mapping) throw refusal(action, 'the buffer is mapped');
    return buffer;
  }

  function checkRange({ size }: { size: number }, offset: number, length: number): void {
    checkCount('The length', length);
    checkCount('The end of the data', checkCount('The offset', offset) + length, size);
  }

  function noteBinding(target: number, object: number): void {
    const buffer = objects.Buffer.get(object);
    if (buffer) buffer.target ||= target;
    if (target === GL.ELEMENT_ARRAY_BUFFER) session.array.elements = buffer;
    else buffers.set(target, buffer);
    bindings.get(target)?.note(object);
  }

  const limits = new Map<number, number>();
  const limit = (name: number): number =>
    limits.get(name) ?? (limits.set(name, session.integer(name)).get(name) as number);

  /** A size of 0 stands for the whole buffer. */
  function bindIndexed(target: number, index: number, object: number, at: number, size = 0): void {
    const send = (buffer: number, offset: number, length: number): unknown =>
      length
        ? native.bindBufferRange(target, index, buffer, offset, length)
        : native.bindBufferBase(target, index, buffer);
    // Uniform blocks are bound for every draw, so their rules are checked without asking the driver.
    if (target === GL.UNIFORM_BUFFER) {
      checkCount('The index of a binding', index, limit(GL.MAX_UNIFORM_BUFFER_BINDINGS) - 1);
      const alignment = limit(GL.UNIFORM_BUFFER_OFFSET_ALIGNMENT);
      if (at % alignment) return state.raise(GL.INVALID_VALUE);
      send(object, at, size);
    } else if (!state.accepts(() => send(object, at, size))) return;
    noteBinding(target, object);
    const buffer = objects.Buffer.get(object);
    if (buffer && target !== GL.UNIFORM_BUFFER) buffer.isWrittenByDraws = true;
    // Those of transform feedback belong to its object.
    if (target === GL.TRANSFORM_FEEDBACK_BUFFER) return;
    session.blocks.note(target, index, buffer, at, size);
    const key = target * 1024 + index;
    let setting = indexedBindings.get(key);
    if (!setting) indexedBindings.set(key, (setting = state.track('ignored', [0], send)));
    setting.note(object, at, size);
  }

  /** Takes the copy away from the user, so that a late write to it does not pass unnoticed. */
  function endMapping(buffer: BufferInfo): void {
    const memory = buffer.mapping?.bytes.buffer;
    if (memory?.byteLength) structuredClone(memory, { transfer: [memory] });
    buffer.mapping = undefined;
  }

  function read(target: number, offset: number, bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (isDesktop) return void native.getBufferSubData(target, offset, bytes.length, bytes);
    const address: Pointer = native.mapBufferRange(target, offset, bytes.length, GL.MAP_READ_BIT);
    if (!address) return;
    session.driver.copy(bytes, 'from', address);
    native.unmapBuffer(target);
  }

  function map(target: number, offset: number, length: number, access: number): ArrayBuffer | null {
    const buffer = unmapped('map the buffer', target);
    checkRange(buffer, offset, length);
    checkCount('The access bits', access, ALL_ACCESS_BITS);
    const bytes = new Uint8Array(length);
    if (length === 0) throw refusal('map the buffer', 'the range is empty');
    // What the user does not overwrite must stay as it is.
    if (!(access & INVALIDATING)) read(target, offset, bytes);
    const address: Pointer = native.mapBufferRange(target, offset, length, access);
    if (!address) return null;
    if (access & INVALIDATING && isDesktop) buffer.forgetContent();
    buffer.mapping = { address, offset, access, bytes };
    return bytes.buffer;
  }

  function mapped(action: string, target: number): [BufferInfo, Mapping] {
    const buffer = session.bound(action, checkTarget(target));
    if (buffer.mapping) return [buffer, buffer.mapping];
    throw refusal(action, 'it is not mapped');
  }

  function write(buffer: BufferInfo, mapping: Mapping, offset: number, length: number): void {
    // The user may have transferred the copy to another thread.
    if (mapping.bytes.length === 0) return;
    const bytes = mapping.bytes.subarray(offset, offset + length);
    session.driver.copy(bytes, 'to', mapping.address, offset);
    buffer.noteContent(bytes, mapping.offset + offset);
  }

  function forget(object: number, buffer: BufferInfo): void {
    const { array } = session;
    endMapping(buffer);
    for (const [target, bound] of buffers) if (bound === buffer) noteBinding(target, 0);
    for (const setting of indexedBindings.values()) if (setting.value === object) setting.note(0);
    session.blocks.forget(buffer);
    if (array.elements === buffer) array.elements = undefined;
    for (const attribute of array.attributes) {
      if (attribute.buffer === buffer) attribute.buffer = undefined;
    }
    if (session.keepsDeletedBuffers) return;
    // Drivers differ on whether other vertex arrays keep it, so here none does.
    buffer.size = 0;
    buffer.forgetContent();
  }

  return {
    ...session.lifeCycle('Buffer', () => new BufferInfo(), forget),
    bindBuffer(target, object: number): void {
      checkTarget(target);
      // GLES cannot read a buffer back, so indices must be known as such when they are stored.
      if (!isDesktop && (objects.Buffer.get(object)?.target || target) !== target) {
        throw refusal('bind the buffer', 'one buffer holds either vertices or indices');
      }
      noteBinding(target, object);
      native.bindBuffer(target, object);
    },
    bindBufferBase: (target, index, object: number) =>
      bindIndexed(checkTarget(target), index, object, 0),
    bindBufferRange(target, index, object: number, offset, size): void {
      checkTarget(target);
      if (!object) return bindIndexed(target, index, 0, 0);
      checkCount('The offset', offset, MAX_BUFFER_BYTES);
      if (checkCount('The size', size, MAX_BUFFER_BYTES) === 0) state.raise(GL.INVALID_VALUE);
      else bindIndexed(target, index, object, offset, size);
    },
    bufferData(target, data, usage): void {
      const buffer = session.bound('store data', checkTarget(target));
      checkEnum('The usage of a buffer', usage, isDesktop ? DESKTOP_USAGES : ES_USAGES);
      const bytes =
        typeof data === 'number'
          ? new Uint8Array(checkCount('The size of a buffer', data, MAX_BUFFER_BYTES))
          : bytesOf('The data of a buffer', data);
      const size = checkCount('The size of a buffer', bytes.length, MAX_BUFFER_BYTES);
      if (buffer.mapping) native.unmapBuffer(target);
      endMapping(buffer);
      const heldIndices = target === GL.ELEMENT_ARRAY_BUFFER || buffer.indices;
      buffer.forgetContent();
      buffer.size = 0;
      if (size < LARGE_BUFFER_BYTES) native.bufferData(target, size, bytes, usage);
      else if (!state.accepts(() => native.bufferData(target, size, bytes, usage))) return;
      buffer.size = size;
      if (heldIndices) buffer.indices = new Uint8Array(bytes);
    },
    bufferSubData(target, offset, data): void {
      const buffer = unmapped('store data', target);
      const bytes = bytesOf('The data of a buffer', data);
      checkRange(buffer, offset, bytes.length);
      buffer.noteContent(bytes, offset);
      if (bytes.length > 0) native.bufferSubData(target, offset, bytes.length, bytes);
    },
    getBufferSubData(target, offset, data): void {
      const bytes = bytesOf('The array to read into', data);
      checkRange(unmapped('read the buffer', target), offset, bytes.length);
      read(target, offset, bytes);
    },
    copyBufferSubData(from, to, fromOffset, toOffset, size): void {
      checkRange(unmapped('copy', from), fromOffset, size);
      const buffer = unmapped('copy', to);
      checkRange(buffer, toOffset, size);
      buffer.forgetContent();
      native.copyBufferSubData(from, to, fromOffset, toOffset, size);
    },

    mapBufferRange: map,
    mapBuffer(target, access): ArrayBuffer | null {
      checkEnum('The access', access, [...ACCESS_BITS.keys()]);
      const { size } = unmapped('map the buffer', target);
      return map(target, 0, size, ACCESS_BITS.get(access) as number);
    },
    flushMappedBufferRange(target, offset, length): void {
      const [buffer, mapping] = mapped('flush the buffer', target);
      checkRange({ size: mapping.bytes.length }, offset, length);
      if (mapping.access & GL.MAP_FLUSH_EXPLICIT_BIT) write(buffer, mapping, offset, length);
      native.flushMappedBufferRange(target, offset, length);
    },
    unmapBuffer(target): boolean {
      const [buffer, mapping] = mapped('unmap the buffer', target);
      const { access, bytes } = mapping;
      if (access & GL.MAP_WRITE_BIT && !(access & GL.MAP_FLUSH_EXPLICIT_BIT)) {
        write(buffer, mapping, 0, bytes.length);
      }
      endMapping(buffer);
      return Boolean(native.unmapBuffer(target));
    },
    getBufferPointerv: (target) =>
      session.bound('find the mapping', checkTarget(target)).mapping?.bytes.buffer ?? null,
  };
}
