import { InkframeError } from '../../src/core/errors';
import { sdlLibraryPath } from '../addons';
import { bindLibrary } from '../ffi';

/** A device that plays a queue of interleaved stereo floats, and silence when that runs out. */
export interface AudioDevice {
  readonly queuedFrames: number;
  /** False where replacing the queue can be heard, so that it may only be added to. */
  readonly replacesSeamlessly: boolean;
  append(samples: Float32Array): void;
  /** Replaces the queue with what `rewrite` makes of its length. Nothing is played meanwhile. */
  replaceQueue(rewrite: (queuedFrames: number) => Float32Array): void;
  /** Lets a short queue play out first. */
  close(): void;
}

interface SdlAudio {
  getError(): string;
  version(majorMinorPatch: Uint8Array): void;
  init(flags: number): number;
  quit(flags: number): void;
  delay(milliseconds: number): void;
  open(name: null, capture: number, wanted: Buffer, obtained: null, changes: number): number;
  pause(device: number, paused: number): void;
  lock(device: number): void;
  unlock(device: number): void;
  queue(device: number, samples: Float32Array, bytes: number): number;
  queuedBytes(device: number): number;
  clear(device: number): void;
  close(device: number): void;
}

const INIT_AUDIO = 0x10;
const FLOAT_32 = 0x8120;
const FRAME_BYTES = 8;
const PERIOD_FRAMES = 512;
const CLOSE_MILLISECONDS = 50;

// The addon's own devices cannot be locked, and hold the process until they have played out.
function bind(): SdlAudio {
  return bindLibrary<SdlAudio>(sdlLibraryPath(), {
    getError: 'const char *SDL_GetError()',
    version: 'void SDL_GetVersion(void *)',
    init: 'int SDL_InitSubSystem(uint32_t)',
    quit: 'void SDL_QuitSubSystem(uint32_t)',
    delay: 'void SDL_Delay(uint32_t)',
    open: 'uint32_t SDL_OpenAudioDevice(const char *, int, void *, void *, int)',
    pause: 'void SDL_PauseAudioDevice(uint32_t, int)',
    lock: 'void SDL_LockAudioDevice(uint32_t)',
    unlock: 'void SDL_UnlockAudioDevice(uint32_t)',
    queue: 'int SDL_QueueAudio(uint32_t, void *, uint32_t)',
    queuedBytes: 'uint32_t SDL_GetQueuedAudioSize(uint32_t)',
    clear: 'void SDL_ClearQueuedAudio(uint32_t)',
    close: 'void SDL_CloseAudioDevice(uint32_t)',
  });
}

/** sdl2-compat, which Fedora and Arch have for SDL 2, numbers its patch releases from 50. */
function isSdl2Compat(sdl: SdlAudio): boolean {
  const version = new Uint8Array(3);
  sdl.version(version);
  return version[2] >= 50;
}

/** An `SDL_AudioSpec` with no callback. */
function stereoSpec(sampleRate: number): Buffer {
  const spec = Buffer.alloc(32);
  spec.writeInt32LE(sampleRate, 0);
  spec.writeUInt16LE(FLOAT_32, 4);
  spec.writeUInt8(2, 6);
  spec.writeUInt16LE(PERIOD_FRAMES, 8);
  return spec;
}

/** Opens the default device. SDL converts to whatever the hardware takes. */
export function openAudioDevice(sampleRate: number): AudioDevice {
  const sdl = bind();
  const started = sdl.init(INIT_AUDIO) === 0;
  const id = started ? sdl.open(null, 0, stereoSpec(sampleRate), null, 0) : 0;
  if (id === 0) {
    const reason = sdl.getError();
    if (started) sdl.quit(INIT_AUDIO);
    throw new InkframeError('unsupported', `Cannot open an audio device: ${reason}.`);
  }
  sdl.pause(id, 0);
  return {
    get queuedFrames(): number {
      return sdl.queuedBytes(id) / FRAME_BYTES;
    },
    // Clearing the queue of sdl2-compat also resets its resampler.
    replacesSeamlessly: !isSdl2Compat(sdl),
    append: (samples) => void sdl.queue(id, samples, samples.byteLength),
    replaceQueue(rewrite): void {
      sdl.lock(id);
      try {
        const samples = rewrite(this.queuedFrames);
        sdl.clear(id);
        if (samples.length > 0) sdl.queue(id, samples, samples.byteLength);
      } finally {
        sdl.unlock(id);
      }
    },
    close(): void {
      for (let i = 0; i < CLOSE_MILLISECONDS && this.queuedFrames > 0; i++) sdl.delay(1);
      sdl.close(id);
      sdl.quit(INIT_AUDIO);
    },
  };
}
