const { spawn } = require('node:child_process');
const readline = require('node:readline');
const { UserError } = require('../../user-error');

/** The frames after the warm-up that show whether a side is up to speed by then. */
const EARLY_FRAMES = 100;

/**
 * One side of a comparison, in a process that sleeps between its turns.
 *
 * It reads a line with a number of milliseconds, runs frames for that long, and answers with a line
 * of their times. When its input ends, it saves the first frame as `BENCH_PICTURE` and exits.
 */
class Contestant {
  /** @type {number[]} */
  times = [];

  /**
   * @param {string} name
   * @param {string[]} command
   * @param {NodeJS.ProcessEnv} variables
   */
  constructor(name, [program, ...args], variables) {
    this.name = name;
    this.log = '';
    this.child = spawn(program, args, { env: { ...process.env, ...variables } });
    this.child.stderr.on('data', (chunk) => (this.log += chunk));
    this.child.on('error', ({ message }) => (this.log += message));
    // A process that has died is reported by its missing answer.
    this.child.stdin.on('error', () => undefined);
    this.closed = new Promise((resolve) => this.child.once('close', resolve));
    this.lines = readline.createInterface({ input: this.child.stdout })[Symbol.asyncIterator]();
  }

  /**
   * @param {number} milliseconds
   * @returns {Promise<number[]>}
   */
  async turn(milliseconds) {
    this.child.stdin.write(`${milliseconds}\n`);
    const { value = '' } = await this.lines.next();
    const times = value.trim().split(' ').map(parseFloat);
    if (times.every(Number.isFinite)) return times;
    this.child.kill();
    await this.closed;
    throw new UserError(`${this.name} stopped.\n${value}\n${this.log}`);
  }

  /**
   * Runs frames that do not count, and gives up on their number after some time.
   * @param {number} frames
   * @param {number} milliseconds
   * @returns {Promise<void>}
   */
  async warmUp(frames, milliseconds) {
    const end = performance.now() + milliseconds;
    for (let done = 0; done < frames && performance.now() < end;)
      done += (await this.turn(2)).length;
  }

  /** @returns {Promise<void>} */
  async finish() {
    this.child.stdin.end();
    if ((await this.closed) !== 0) throw new UserError(`${this.name} failed.\n${this.log}`);
  }

  /** @returns {{ median: number, p99: number, early: number, frames: number }} In milliseconds. */
  summary() {
    const sorted = Float64Array.from(this.times).sort();
    const at = (/** @type {number} */ share) => sorted[Math.floor(sorted.length * share)];
    const first = Float64Array.from(this.times.slice(0, EARLY_FRAMES)).sort();
    return {
      median: at(0.5),
      p99: at(0.99),
      early: first[first.length >> 1],
      frames: sorted.length,
    };
  }
}

module.exports = { Contestant };
