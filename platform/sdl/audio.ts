import { InkframeError } from '../../src/core/errors';
import { sdlLibraryPath } from '../addons';
import { bindLibrary } from '../ffi';

/** SDL takes a period of frames from a queue at a time: this many, or a multiple. */
export const MIN_PERIOD = 256;

/**
 * SDL's audio, for the main thread. A device is a number above 0. It plays a queue of interleaved
 * stereo floats, and silence when that runs out.
 */
export interface AudioSystem {
  /** The path of SDL, for `bindAudioQueue`. */
  readonly library: string;
  /** Whether the period is also all that a sound server holds, so that a short one can run dry. */
  readonly periodIsBuffer: boolean;
  countDevices(): number;
  /** Opens the default device. SDL converts to whatever the hardware takes. */
  open(sampleRate: number, period: number): number;
  /** False once the device has been unplugged, or its server has gone. */
  isPlaying(device: number): boolean;
  /** Blocks until the queue is empty, or has not moved for `seconds`. */
  drain(device: number, seconds: number): void;
  close(device: number): void;
  quit(): void;
}

/** The queues of open devices, for any one thread. */
export interface AudioQueue {
  queuedFrames(device: number): number;
  append(device: number, samples: Float32Array): void;
}

interface SdlAudio {
  getError(): string;
  clearError(): void;
  driver(): string;
  init(flags: number): number;
  quit(flags: number): void;
  delay(milliseconds: number): void;
  setPriority(priority: number): number;
  count(capture: number): number;
  open(name: null, capture: number, wanted: Buffer, obtained: null, changes: number): number;
  pause(device: number, paused: number): void;
  status(device: number): number;
  queue(device: number, samples: Float32Array, bytes: number): number;
  queuedBytes(device: number): number;
  close(device: number): void;
}

const INIT_AUDIO = 0x10;
const FLOAT_32 = 0x8120;
const STOPPED = 0;
const TIME_CRITICAL = 3;
const FRAME_BYTES = 8;

// The addon's own devices belong to the main thread, and hold the process until they have played out.
function bind(library: string): SdlAudio {
  return bindLibrary<SdlAudio>(library, {
    getError: 'const char *SDL_GetError()',
    clearError: 'void SDL_ClearError()',
    driver: 'const char *SDL_GetCurrentAudioDriver()',
    init: 'int SDL_InitSubSystem(uint32_t)',
    quit: 'void SDL_QuitSubSystem(uint32_t)',
    delay: 'void SDL_Delay(uint32_t)',
    setPriority: 'int SDL_SetThreadPriority(int)',
    count: 'int SDL_GetNumAudioDevices(int)',
    open: 'uint32_t SDL_OpenAudioDevice(const char *, int, void *, void *, int)',
    pause: 'void SDL_PauseAudioDevice(uint32_t, int)',
    status: 'int SDL_GetAudioDeviceStatus(uint32_t)',
    queue: 'int SDL_QueueAudio(uint32_t, void *, uint32_t)',
    queuedBytes: 'uint32_t SDL_GetQueuedAudioSize(uint32_t)',
    close: 'void SDL_CloseAudioDevice(uint32_t)',
  });
}

/** An `SDL_AudioSpec` with no callback. */
function stereoSpec(sampleRate: number, period: number): Buffer {
  const spec = Buffer.alloc(32);
  spec.writeInt32LE(sampleRate, 0);
  spec.writeUInt16LE(FLOAT_32, 4);
  spec.writeUInt8(2, 6);
  spec.writeUInt16LE(period, 8);
  return spec;
}

export function openAudioSystem(): AudioSystem {
  const library = sdlLibraryPath();
  const sdl = bind(library);
  const failure = (): InkframeError => {
    const reason = sdl.getError();
    // The addon would take an error that is left behind for one of its own.
    sdl.clearError();
    return new InkframeError('unsupported', `Cannot open an audio device: ${reason}.`);
  };
  if (sdl.init(INIT_AUDIO) !== 0) throw failure();
  return {
    library,
    periodIsBuffer: sdl.driver() === 'pulseaudio',
    countDevices: () => sdl.count(0),
    open(sampleRate, period): number {
      const device = sdl.open(null, 0, stereoSpec(sampleRate, period), null, 0);
      if (device === 0) throw failure();
      sdl.pause(device, 0);
      return device;
    },
    isPlaying: (device) => sdl.status(device) !== STOPPED,
    drain(device, seconds): void {
      let left = sdl.queuedBytes(device);
      let movedAt = performance.now();
      while (left > 0 && performance.now() < movedAt + 1000 * seconds) {
        sdl.delay(1);
        const before = left;
        left = sdl.queuedBytes(device);
        if (left < before) movedAt = performance.now();
      }
    },
    close: (device) => sdl.close(device),
    quit: () => sdl.quit(INIT_AUDIO),
  };
}

/** Also asks the system to favour the calling thread as it does SDL's own, which it may refuse. */
export function bindAudioQueue(library: string): AudioQueue {
  const sdl = bind(library);
  sdl.setPriority(TIME_CRITICAL);
  return {
    queuedFrames: (device) => sdl.queuedBytes(device) / FRAME_BYTES,
    append: (device, samples) => void sdl.queue(device, samples, samples.byteLength),
  };
}
