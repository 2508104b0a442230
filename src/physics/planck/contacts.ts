import type * as planck from 'planck';
import { type Obstacle, obstacleOf } from '../obstacle';

/** Two obstacles that touch. The numbers describe the moment at which they met. */
export interface Contact {
  readonly a: Obstacle;
  readonly b: Obstacle;
  /** Whether either is a sensor. Then the point is the other's position, and the rest is 0. */
  readonly sensor: boolean;
  readonly x: number;
  readonly y: number;
  /** A unit vector from `a` towards `b`. */
  readonly normalX: number;
  readonly normalY: number;
  /** How hard they met, along the normal, in kg·px/s. */
  readonly impulse: number;
}

/** Two obstacles start or stop touching. */
export type ContactEvent = 'beginContact' | 'endContact';

/** One for each pair of obstacles, however many of their pieces touch. */
interface Touch {
  contact: { -readonly [K in keyof Contact]: Contact[K] };
  pieces: number;
  state: 'new' | 'announced' | 'over';
}

/** Gathers planck's contacts during a step, and reports them once the world may be changed. */
export class ContactTracker {
  private readonly touches = new Map<Obstacle, Map<Obstacle, Touch>>();
  private readonly touchOf = new Map<planck.Contact, Touch>();
  private readonly changed: Touch[] = [];

  constructor(
    world: planck.World,
    private readonly scale: number,
  ) {
    world.on('begin-contact', (contact) => this.begin(contact));
    world.on('end-contact', (contact) => this.end(contact));
    world.on('post-solve', (contact, impulse) => {
      const touch = this.touchOf.get(contact);
      if (touch?.state !== 'new') return;
      for (const part of impulse.normalImpulses) touch.contact.impulse += part * scale;
    });
  }

  touching(obstacle: Obstacle): Obstacle[] {
    const touches = [...(this.touches.get(obstacle) ?? [])];
    return touches.filter(([, touch]) => touch.pieces > 0).map(([other]) => other);
  }

  /** If `emit` throws, the remaining events wait for the next call. */
  report(emit: (event: ContactEvent, contact: Contact) => void): void {
    let done = 0;
    try {
      while (done < this.changed.length) {
        const touch = this.changed[done++];
        const { a, b } = touch.contact;
        if (touch.state === 'new' && !a.removed && !b.removed) {
          touch.state = 'announced';
          emit('beginContact', touch.contact);
        } else if (touch.state !== 'over' && touch.pieces === 0) {
          const announced = touch.state === 'announced';
          touch.state = 'over';
          this.unpair(a, b);
          this.unpair(b, a);
          if (announced) emit('endContact', touch.contact);
        }
      }
    } finally {
      if (done > 0) this.changed.splice(0, done);
    }
  }

  private begin(piece: planck.Contact): void {
    const a = obstacleOf(piece.getFixtureA().getBody());
    const b = obstacleOf(piece.getFixtureB().getBody());
    if (!a || !b) return;
    let touch = this.touches.get(a)?.get(b);
    if (!touch) {
      touch = { contact: this.describe(piece, a, b), pieces: 0, state: 'new' };
      this.pair(a, b, touch);
      this.pair(b, a, touch);
      this.changed.push(touch);
    }
    touch.pieces++;
    this.touchOf.set(piece, touch);
  }

  private end(piece: planck.Contact): void {
    const touch = this.touchOf.get(piece);
    this.touchOf.delete(piece);
    if (touch && --touch.pieces === 0) this.changed.push(touch);
  }

  private describe(piece: planck.Contact, a: Obstacle, b: Obstacle): Touch['contact'] {
    const sensor = piece.getFixtureA().isSensor() || piece.getFixtureB().isSensor();
    const { x, y } = piece.getFixtureA().isSensor() ? b : a;
    const contact = { a, b, sensor, x, y, normalX: 0, normalY: 0, impulse: 0 };
    const manifold = sensor ? undefined : piece.getWorldManifold(null);
    if (manifold) {
      const [first, last] = [
        manifold.points[0],
        manifold.points[piece.getManifold().pointCount - 1],
      ];
      contact.x = ((first.x + last.x) / 2) * this.scale;
      contact.y = ((first.y + last.y) / 2) * this.scale;
      contact.normalX = manifold.normal.x;
      contact.normalY = manifold.normal.y;
    }
    return contact;
  }

  private pair(one: Obstacle, other: Obstacle, touch: Touch): void {
    this.touches.set(one, (this.touches.get(one) ?? new Map<Obstacle, Touch>()).set(other, touch));
  }

  private unpair(one: Obstacle, other: Obstacle): void {
    const others = this.touches.get(one);
    others?.delete(other);
    if (others?.size === 0) this.touches.delete(one);
  }
}

/** The same contact as `obstacle` sees it, which is as `a`. */
export function seenFrom(obstacle: Obstacle, contact: Contact): Contact {
  if (contact.a === obstacle) return contact;
  const { a, normalX, normalY } = contact;
  return { ...contact, a: obstacle, b: a, normalX: 0 - normalX, normalY: 0 - normalY };
}
