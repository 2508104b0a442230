import { GL } from '../../../platform/gl/gl';
import { warnOnce } from '../../core/warn';
import { askText, MAX_NAME_BYTES } from './answers';
import { refusal } from './checks';
import type { BufferInfo, ProgramInfo, UniformBlock } from './objects';
import type { Session } from './session';

/** A part of a buffer that shaders reach. A size of 0 stands for the whole buffer. */
interface BoundRange {
  readonly buffer: BufferInfo;
  readonly offset: number;
  readonly size: number;
}

const REFERENCES = [
  GL.UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER,
  GL.UNIFORM_BLOCK_REFERENCED_BY_GEOMETRY_SHADER,
  GL.UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER,
];
/** The same for the two stages of tessellation, which OpenGL 4 adds. */
const LATER_REFERENCES = [0x84f0, 0x84f1];

/** Drivers round a block's size up to whole vectors, and no shader reads that padding. */
const MAX_PADDING = 12;

/**
 * The buffers behind shaders' blocks. GL takes any range, and a buffer may shrink after it is bound,
 * so each draw is checked: Mesa reads and writes wherever a range points.
 */
export class BlockBindings {
  /** By the index of their binding. */
  private readonly uniforms: (BoundRange | undefined)[] = [];
  /** The storage blocks and atomic counters of later versions, by target and index. */
  private readonly others = new Map<string, BoundRange>();

  constructor(private readonly session: Session) {}

  /** Notes a binding that the driver has accepted. */
  note(target: number, index: number, buffer?: BufferInfo, offset = 0, size = 0): void {
    const range = buffer && { buffer, offset, size };
    if (target === GL.UNIFORM_BUFFER) this.uniforms[index] = range;
    else if (range) this.others.set(`${target} ${index}`, range);
    else this.others.delete(`${target} ${index}`);
  }

  /** Deleting a buffer unbinds it. */
  forget(buffer: BufferInfo): void {
    const { uniforms, others } = this;
    for (const [index, range] of uniforms.entries()) {
      if (range?.buffer === buffer) uniforms[index] = undefined;
    }
    for (const [key, range] of others) if (range.buffer === buffer) others.delete(key);
  }

  /** Throws if a draw with this program could reach past a buffer. */
  check(program: ProgramInfo): void {
    const blocks = (program.blocks ??= this.blocksOf(program.name));
    for (let i = 0; i < blocks.length; i++) this.checkBlock(blocks[i]);
    if (this.others.size === 0) return;
    for (const { buffer, offset, size } of this.others.values()) {
      if (offset + size <= buffer.size) continue;
      throw refusal('draw', `a range that is bound ends past its buffer of ${buffer.size} bytes`);
    }
  }

  private checkBlock({ name, binding, size }: UniformBlock): void {
    const range = this.uniforms[binding];
    if (!range) {
      warnOnce(`The uniform block ${name} has no buffer. Give it one with bindBufferBase().`);
      return;
    }
    const { buffer, offset } = range;
    if (buffer.mapping) throw refusal('draw', `the buffer of the uniform block ${name} is mapped`);
    const given = Math.max(0, Math.min(range.size || Infinity, buffer.size - offset));
    if (given >= size - MAX_PADDING && given > 0) return;
    const cause = `the uniform block ${name} takes ${size} bytes, but its buffer gives it ${given}`;
    throw refusal('draw', cause);
  }

  /** The blocks that one of a program's shaders uses. */
  private blocksOf(program: number): UniformBlock[] {
    const { session } = this;
    const { native, driver } = session;
    if (!session.isDesktop) return [];
    const references = driver.version >= 4 ? [...REFERENCES, ...LATER_REFERENCES] : REFERENCES;
    const blocks: UniformBlock[] = [];
    const count = session.ask(native.getProgramiv, program, GL.ACTIVE_UNIFORM_BLOCKS);
    for (let index = 0; index < count; index++) {
      const ask = (name: number): number =>
        session.ask(native.getActiveUniformBlockiv, program, index, name);
      if (!references.some(ask)) continue;
      blocks.push({
        name: askText(native.getActiveUniformBlockName, MAX_NAME_BYTES, program, index),
        binding: ask(GL.UNIFORM_BLOCK_BINDING),
        size: ask(GL.UNIFORM_BLOCK_DATA_SIZE),
      });
    }
    return blocks;
  }
}
