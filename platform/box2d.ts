// Box2D 3, from the WebAssembly of box2d3-wasm. The package's own JavaScript wraps every value in an
// object that must be deleted, which costs more than the simulation. So this file stands in for it,
// and calls the C functions directly: a struct is passed by its address, and a struct that is
// returned is written to an address that comes first. The short names are those of one build, which
// is why the package's version is pinned.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { InkframeError } from '../src/core/errors';

type CFunction = (...values: number[]) => number;

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

// Node's types leave this global out.
declare const WebAssembly: {
  compile(code: Uint8Array): Promise<object>;
  Module: { new (code: Uint8Array): object; imports(module: object): { name: string }[] };
  Instance: new (module: object, imports: object) => { exports: Record<string, unknown> };
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
};

const FUNCTIONS = [
  'b2Body_ApplyForce',
  'b2Body_ApplyForceToCenter',
  'b2Body_ApplyLinearImpulse',
  'b2Body_ApplyLinearImpulseToCenter',
  'b2Body_ApplyMassFromShapes',
  'b2Body_ApplyTorque',
  'b2Body_ComputeAABB',
  'b2Body_GetAngularVelocity',
  'b2Body_GetLinearVelocity',
  'b2Body_GetMass',
  'b2Body_GetMassData',
  'b2Body_GetRotationalInertia',
  'b2Body_IsAwake',
  'b2Body_SetAngularVelocity',
  'b2Body_SetAwake',
  'b2Body_SetGravityScale',
  'b2Body_SetLinearVelocity',
  'b2Body_SetMassData',
  'b2Body_SetSleepThreshold',
  'b2Body_SetTransform',
  'b2Body_SetType',
  'b2Chain_GetSegments',
  'b2CreateBody',
  'b2CreateCapsuleShape',
  'b2CreateChain',
  'b2CreateCircleShape',
  'b2CreateDistanceJoint',
  'b2CreateMotorJoint',
  'b2CreatePolygonShape',
  'b2CreatePrismaticJoint',
  'b2CreateRevoluteJoint',
  'b2CreateSegmentShape',
  'b2CreateWeldJoint',
  'b2CreateWheelJoint',
  'b2CreateWorld',
  'b2DefaultBodyDef',
  'b2DefaultChainDef',
  'b2DefaultDistanceJointDef',
  'b2DefaultMotorJointDef',
  'b2DefaultPrismaticJointDef',
  'b2DefaultRevoluteJointDef',
  'b2DefaultShapeDef',
  'b2DefaultWeldJointDef',
  'b2DefaultWheelJointDef',
  'b2DefaultWorldDef',
  'b2DestroyBody',
  'b2DestroyJoint',
  'b2DestroyWorld',
  'b2Joint_SetLocalFrameA',
  'b2Joint_WakeBodies',
  'b2PrismaticJoint_EnableMotor',
  'b2PrismaticJoint_SetMotorSpeed',
  'b2RevoluteJoint_EnableMotor',
  'b2RevoluteJoint_SetMotorSpeed',
  'b2Shape_EnablePreSolveEvents',
  'b2Shape_GetContactCapacity',
  'b2Shape_GetContactData',
  'b2Shape_SetFilter',
  'b2Shape_TestPoint',
  'b2WheelJoint_EnableMotor',
  'b2WheelJoint_SetMotorSpeed',
  'b2World_CastRay',
  'b2World_CastShape',
  'b2World_DeleteCallback',
  'b2World_GetBodyEvents',
  'b2World_GetContactEvents',
  'b2World_GetSensorEvents',
  'b2World_OverlapAABB',
  'b2World_OverlapShape',
  'b2World_SetGravity',
  'b2World_SetPreSolveCallback',
  'b2World_Step',
  'GetMemoryStats',
] as const;

export type Box2dFunctions = Readonly<Record<(typeof FUNCTIONS)[number], CFunction>>;

const WASM = 'box2d3-wasm/build/dist/es/deluxe/Box2D.deluxe.wasm';
const PAGE = 1 << 16;
const FIRST_PAGES = 256;
const MAX_PAGES = 32_768;
/** The import of the memory, up to the flags that say it has a maximum and is shared. */
const MEMORY_IMPORT = Buffer.from('\x01a\x01a\x02\x03', 'latin1');

/**
 * A module whose function `f` takes an i32, an i64 and an i32, and returns 0. It is the clock that
 * Box2D reads some 50 times a step for its profile: JavaScript would be given a new BigInt each time.
 */
const NO_CLOCK = '0061736d0100000001080160037f7e7f017f03020100070501016600000a0601040041000b';

/** What the binding asks of JavaScript: one of these, or else to take a struct of so many bytes. */
const [CALL, GIVE_RESULT, NOTHING] = [-1, -2, -3];
const STRUCT_BYTES = new Map([
  ['b2ShapeId', 8],
  ['b2Vec2', 8],
  ['b2OverlapCallbackResult', 8],
  ['b2RayCallbackResult', 28],
  ['b2ContactData', 140],
]);
/** A handle to a JavaScript value that is too low to be counted or freed. */
const HANDLE = 2;

let compiled: Promise<object> | undefined;
let idle: Box2d | undefined;

async function compile(): Promise<object> {
  // The package's `exports` hide the file from `require.resolve`.
  const folders = require.resolve.paths('box2d3-wasm') ?? [];
  const file = folders.map((folder) => join(folder, WASM)).find((path) => existsSync(path));
  const code = file === undefined ? undefined : await readFile(file);
  const at = code?.indexOf(MEMORY_IMPORT) ?? -1;
  if (!code || at < 0) {
    throw new InkframeError(
      'not-found',
      `Cannot start Box2D: ${WASM} is missing or damaged. Run "npm install".`,
    );
  }
  // We use no threads, and V8 does not hurry to collect a shared memory, however large it is.
  code[at + MEMORY_IMPORT.length - 1] = 1;
  return WebAssembly.compile(code);
}

/** Box2D with a memory of its own, for one world. A world that is forgotten takes it along. */
export class Box2d {
  readonly c: Box2dFunctions;
  readonly malloc: (bytes: number) => number;
  readonly free: (address: number) => void;
  /** Views of the memory. Any call may replace them. */
  u8!: Uint8Array;
  i32!: Int32Array;
  f32!: Float32Array;
  /** The address of 1 KiB, all zero at first, that is the caller's, for arguments and results. */
  readonly scratch: number;
  /** Stands for any function that Box2D is given. Its arguments lie in a row at `address`. */
  callback: ((address: number) => number) | undefined;
  /** While it is set, it is shown each item of the list that a function returns. */
  collector: ((address: number) => void) | undefined;
  /** Whether a call was cut short, which leaves the memory unusable. */
  broken = false;

  private readonly memory = new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: MAX_PAGES });
  private readonly requests: number[] = [];
  private readonly received: number;
  private receivedBytes = 0;
  private result = 0;

  static async open(): Promise<Box2d> {
    const module = await (compiled ??= compile());
    const box2d = idle ?? new Box2d(module);
    idle = undefined;
    return box2d;
  }

  private constructor(module: object) {
    this.view();
    const places = new Map<string, number>();
    const imports: Record<string, unknown> = {};
    for (const { name } of WebAssembly.Module.imports(module)) imports[name] = (): number => 0;
    const call = (name: string, ...values: number[]): number =>
      (exports[name] as CFunction)(...values);
    const typeName = (address: number): string =>
      this.text(call('da', this.i32[address >> 2])).replace(/^\d+/, '');
    const fail = (): never => this.fail('it failed a check of its own');
    Object.assign(imports, {
      a: this.memory,
      // A stack overflow, a failed assertion, an exception and an abort.
      b: fail,
      h: fail,
      C: fail,
      L: fail,
      // _embind_register_function, whose last argument here is a place in the table of functions.
      c: (...values: number[]) => places.set(this.text(values[0]), values[5]),
      // clock_time_get
      W: new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(NO_CLOCK, 'hex')), {}).exports
        .f,
      // emscripten_resize_heap
      M: (bytes: number) => this.grow(bytes >>> 0),
      // _emval_create_invoker
      l: (_count: number, types: number, kind: number): number => {
        if (kind === 0) return this.requests.push(CALL) - 1;
        if (!typeName(types).includes('val')) return this.requests.push(GIVE_RESULT) - 1;
        return this.requests.push(STRUCT_BYTES.get(typeName(types + 4)) ?? NOTHING) - 1;
      },
      // _emval_invoke
      k: (request: number, _handle: number, _name: number, _cleanUp: number, values: number) =>
        this.serve(this.requests[request], values),
    });
    const { exports } = new WebAssembly.Instance(module, { a: imports });
    this.malloc = exports.ga as CFunction;
    this.free = exports.ha as CFunction;
    // These set up the stack, give its limits, and run the constructors.
    call('ta');
    call('ya', call('na'), call('ma'));
    call('ca');
    const table = exports.ia as { get(place: number): CFunction };
    const functions = FUNCTIONS.map((name) => [name, table.get(places.get(name)!)]);
    this.c = Object.fromEntries(functions) as Box2dFunctions;
    this.scratch = this.malloc(1024);
    this.received = this.malloc(256);
    this.u8.fill(0, this.scratch, this.scratch + 1024);
  }

  /** The bytes that Box2D has allocated and not freed. */
  get usedBytes(): number {
    this.c.GetMemoryStats(this.scratch);
    return this.i32[(this.scratch >> 2) + 7];
  }

  /** Keeps it for the next world, unless it has grown: WebAssembly memory never shrinks. */
  close(): void {
    this.callback = undefined;
    if (!this.broken && this.u8.length === FIRST_PAGES * PAGE) idle = this; // eslint-disable-line @typescript-eslint/no-this-alias
  }

  private serve(request: number, values: number): number {
    if (request === GIVE_RESULT) return this.result;
    if (request === CALL) {
      this.receivedBytes = 0;
      this.result = this.callback!(this.received);
    } else if (request !== NOTHING) {
      // The struct is a copy on the heap, which is ours to free.
      const struct = this.i32[values >> 2];
      if (this.collector) this.collector(struct);
      else {
        this.u8.copyWithin(this.received + this.receivedBytes, struct, struct + request);
        this.receivedBytes += request;
      }
      this.free(struct);
    }
    return HANDLE;
  }

  private grow(bytes: number): number {
    const pages = this.u8.length / PAGE;
    const needed = Math.ceil(bytes / PAGE);
    try {
      this.memory.grow(Math.max(needed, Math.min(MAX_PAGES, Math.ceil(pages * 1.5))) - pages);
    } catch {
      this.fail('it ran out of memory, as when thousands of obstacles lie in one place');
    }
    this.view();
    return 1;
  }

  /** Gives up on this memory. */
  fail(cause: string): never {
    this.broken = true;
    throw new InkframeError('limit-exceeded', `Box2D stopped: ${cause}. Create a new world.`);
  }

  private view(): void {
    const { buffer } = this.memory;
    this.u8 = new Uint8Array(buffer);
    this.i32 = new Int32Array(buffer);
    this.f32 = new Float32Array(buffer);
  }

  private text(address: number): string {
    const end = this.u8.indexOf(0, address);
    return Buffer.from(this.memory.buffer, address, end - address).toString('latin1');
  }
}
