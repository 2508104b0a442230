import type { ContactTracker, Touch } from '../contacts';
import type { Box2dBody } from './box2d-body';
import type { Piece } from './piece';
import {
  CONTACT_DATA,
  CONTACT_EVENT_BYTES,
  type Heap,
  MANIFOLD_POINT,
  MOVE_EVENT,
  SENSOR_EVENT_BYTES,
} from './structs';

/** In metres a second. Box2D lets nothing slower bounce. */
const BOUNCING_SPEED = 1;

/** Reads what happened in a step straight from Box2D's memory. */
export class Box2dEvents {
  constructor(
    private readonly heap: Heap,
    private readonly bodies: readonly (Box2dBody | undefined)[],
    private readonly pieces: readonly (Piece | undefined)[],
    private readonly contacts: ContactTracker,
    private readonly scale: number,
  ) {}

  read(): void {
    const { heap } = this;
    const { c, out } = heap;
    c.b2World_GetBodyEvents(out, heap.world);
    const moves = heap.int(out);
    for (let i = 0, count = heap.int(out + 4); i < count; i++) {
      const at = moves + i * MOVE_EVENT.bytes;
      this.bodies[heap.int(at + MOVE_EVENT.body)]!.moved(at + MOVE_EVENT.transform);
    }
    // A result holds the addresses of its lists of beginnings and of ends, and then their lengths.
    c.b2World_GetContactEvents(out, heap.world);
    this.readTouches(out, out + 12, CONTACT_EVENT_BYTES);
    c.b2World_GetSensorEvents(out, heap.world);
    this.readTouches(out, out + 8, SENSOR_EVENT_BYTES);
  }

  private readTouches(lists: number, counts: number, bytes: number): void {
    const { heap, contacts } = this;
    const begins = heap.int(lists);
    const ends = heap.int(lists + 4);
    const endCount = heap.int(counts + 4);
    for (let i = 0, count = heap.int(counts); i < count; i++) {
      const a = this.pieceAt(begins + i * bytes);
      const b = this.pieceAt(begins + i * bytes + 8);
      if (!a || !b) continue;
      const sensor = bytes === SENSOR_EVENT_BYTES;
      // Box2D's sensors also see the walls that they lie against.
      const touch = contacts.begin(a.body, b.body, sensor && !a.body.isActive && !b.body.isActive);
      if (touch.state !== 'new' || touch.contact || !contacts.isHeard(a.body, b.body)) continue;
      if (sensor) touch.describe();
      else this.describe(touch, a, b);
    }
    for (let i = 0; i < endCount; i++) {
      const a = this.pieceAt(ends + i * bytes);
      const b = this.pieceAt(ends + i * bytes + 8);
      if (a && b) contacts.end(a.body, b.body);
    }
  }

  /** An event may name a shape that has been destroyed, and whose index another has taken. */
  private pieceAt(at: number): Piece | undefined {
    const piece = this.pieces[this.heap.int(at)];
    return piece?.generation === this.heap.int(at + 4) ? piece : undefined;
  }

  private describe(touch: Touch, a: Piece, b: Piece): void {
    const { heap, scale } = this;
    const contact = touch.describe();
    let [speed, count] = [0, 0];
    const levers = [0, 0];
    heap.box2d.collector = (data): void => {
      const [first, second] = [CONTACT_DATA.shapeA, CONTACT_DATA.shapeB].map((at) => data + at);
      if (heap.int(first) !== a.index || heap.int(second) !== b.index) return;
      const normalX = heap.float(data + CONTACT_DATA.normal);
      const normalY = heap.float(data + CONTACT_DATA.normal + 4);
      count = heap.int(data + CONTACT_DATA.pointCount);
      const mean = (field: number): number => {
        const at = data + CONTACT_DATA.points + field;
        return (heap.float(at) + heap.float(at + (count - 1) * MANIFOLD_POINT.bytes)) / 2;
      };
      const way = contact.a === a.body.owner ? 1 : -1;
      [contact.x, contact.y] = [mean(0) * scale, mean(4) * scale];
      [contact.normalX, contact.normalY] = [normalX * way + 0, normalY * way + 0];
      speed = Math.max(0, -mean(MANIFOLD_POINT.normalVelocity));
      [MANIFOLD_POINT.anchorA, MANIFOLD_POINT.anchorB].forEach((anchor, i) => {
        levers[i] = mean(anchor) * normalY - mean(anchor + 4) * normalX;
      });
    };
    // The list is that of the whole body, and a dynamic one has the shorter.
    const asked = b.body.type === 'dynamic' ? b : a;
    const capacity = heap.c.b2Shape_GetContactCapacity(heap.id(asked));
    heap.c.b2Shape_GetContactData(heap.out, heap.id(asked), capacity);
    heap.box2d.collector = undefined;

    // Box2D meets a contact a little early and spreads it over steps, so its own impulse says little.
    // This is the one that stops the approach and makes the bounce.
    let give = 0;
    [a.body, b.body].forEach(({ type, mass, inertia }, i) => {
      if (type === 'dynamic') give += 1 / mass + (inertia > 0 ? levers[i] ** 2 / inertia : 0);
    });
    const bounce = speed > BOUNCING_SPEED ? Math.max(a.restitution, b.restitution) : 0;
    if (give > 0) contact.impulse = (((1 + bounce) * speed) / give) * scale;
  }
}
