import type { Body } from './engine';
import type { Obstacle } from './obstacle';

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

type OpenContact = { -readonly [K in keyof Contact]: Contact[K] };

interface Subscription {
  event: ContactEvent;
  listener: (contact: Contact) => void;
}

/** One body's end of a touch. */
class End {
  body: Body | undefined;
  previous: End | undefined;
  next: End | undefined;

  constructor(readonly touch: Touch) {}

  get other(): Body {
    const { a, b } = this.touch;
    return (this === a ? b : a).body!;
  }
}

/** The touches of one body, oldest first. They are linked, so that a change makes no garbage. */
export class TouchList {
  first: End | undefined;
  count = 0;
  private last: End | undefined;

  add(end: End): void {
    end.previous = this.last;
    if (this.last) this.last.next = end;
    else this.first = end;
    this.last = end;
    this.count++;
  }

  delete(end: End): void {
    if (end.previous) end.previous.next = end.next;
    else this.first = end.next;
    if (end.next) end.next.previous = end.previous;
    else this.last = end.previous;
    end.body = end.previous = end.next = undefined;
    this.count--;
  }
}

/** One for each pair of bodies, however many of their pieces touch. */
export class Touch {
  readonly a: End = new End(this);
  readonly b: End = new End(this);
  pieces = 0;
  /** A muted touch is one that the engine sees, but that does not count as a contact. */
  state: 'muted' | 'new' | 'announced' | 'over' = 'over';
  /** How many times it stands in the queue of changes. */
  queued = 0;
  /** Made only when it is wanted. */
  contact: OpenContact | undefined;

  /** Until an engine says more, the point is the position of `b`, or of the visitor of a sensor. */
  describe(): OpenContact {
    if (this.contact) return this.contact;
    const [a, b] = [this.a.body!, this.b.body!];
    const { x, y } = (b.sensor && !a.sensor ? a : b).owner;
    const sensor = a.sensor || b.sensor;
    const numbers = { x, y, normalX: 0, normalY: 0, impulse: 0 };
    return (this.contact = { a: a.owner, b: b.owner, sensor, ...numbers });
  }
}

const MAX_SPARE_TOUCHES = 8192;

/** Gathers contacts during a step, and reports them once the world may be changed. */
export class ContactTracker {
  private readonly ofAll = new Set<Subscription>();
  private readonly ofOne = new WeakMap<Obstacle, Set<Subscription>>();
  // These two keep their room, which `length = 0` and `pop` would give up.
  private readonly changed: (Touch | undefined)[] = [];
  private readonly spare: (Touch | undefined)[] = [];
  private changes = 0;
  private reported = 0;
  private spares = 0;

  subscribe(subject: Obstacle | undefined, subscription: Subscription): () => void {
    const subscriptions = subject ? (this.ofOne.get(subject) ?? new Set()) : this.ofAll;
    if (subject) this.ofOne.set(subject, subscriptions);
    subscriptions.add(subscription);
    return () => void subscriptions.delete(subscription);
  }

  /** Whether any listener would hear of these two. */
  isHeard(a: Body, b: Body): boolean {
    const { ofAll, ofOne } = this;
    return ofAll.size > 0 || !!ofOne.get(a.owner)?.size || !!ofOne.get(b.owner)?.size;
  }

  touching(body: Body): Obstacle[] {
    const others: Obstacle[] = [];
    for (let end = body.touches.first; end; end = end.next) {
      if (end.touch.pieces > 0 && end.touch.state !== 'muted') others.push(end.other.owner);
    }
    return others;
  }

  /** A piece of each body has met the other. */
  begin(a: Body, b: Body, muted = false): Touch {
    let touch = find(a, b);
    if (!touch) {
      touch = this.takeSpare() ?? new Touch();
      touch.a.body = a;
      touch.b.body = b;
      a.touches.add(touch.a);
      b.touches.add(touch.b);
      touch.state = 'muted';
    }
    touch.pieces++;
    if (!muted) this.unmute(touch);
    return touch;
  }

  unmute(touch: Touch): void {
    if (touch.state !== 'muted') return;
    touch.state = 'new';
    this.queue(touch);
  }

  /** Two pieces have parted. */
  end(a: Body, b: Body): void {
    const touch = find(a, b);
    if (touch && touch.pieces > 0 && --touch.pieces === 0) this.queue(touch);
  }

  endAll(body: Body): void {
    for (let end = body.touches.first; end; end = end.next) {
      if (end.touch.pieces > 0) this.queue(end.touch);
      end.touch.pieces = 0;
    }
  }

  /** If a listener throws, the remaining events wait for the next call. */
  report(): void {
    while (this.reported < this.changes) {
      const touch = this.changed[this.reported]!;
      this.changed[this.reported++] = undefined;
      touch.queued--;
      const a = touch.a.body;
      const b = touch.b.body;
      if (a && b && touch.state === 'new' && !a.owner.removed && !b.owner.removed) {
        touch.state = 'announced';
        if (this.isHeard(a, b)) this.emit('beginContact', touch.describe());
      } else if (a && b && touch.pieces === 0) {
        const contact = touch.state === 'announced' && this.isHeard(a, b) && touch.describe();
        touch.state = 'over';
        touch.contact = undefined;
        a.touches.delete(touch.a);
        b.touches.delete(touch.b);
        if (contact) this.emit('endContact', contact);
      }
      if (touch.state === 'over' && touch.queued === 0 && this.spares < MAX_SPARE_TOUCHES) {
        this.spare[this.spares++] = touch;
      }
    }
    this.reported = this.changes = 0;
  }

  /** Drops the listeners to all contacts, and the events that wait. */
  clear(): void {
    this.ofAll.clear();
    this.changed.length = this.spare.length = this.changes = this.reported = this.spares = 0;
  }

  private takeSpare(): Touch | undefined {
    return this.spares > 0 ? this.spare[--this.spares] : undefined;
  }

  private queue(touch: Touch): void {
    touch.queued++;
    this.changed[this.changes++] = touch;
  }

  private emit(event: ContactEvent, contact: Contact): void {
    tell(this.ofAll, event, contact);
    tell(this.ofOne.get(contact.a), event, contact);
    const ofB = this.ofOne.get(contact.b);
    if (ofB) tell(ofB, event, reversed(contact));
  }
}

function find(a: Body, b: Body): Touch | undefined {
  if (a.touches.count > b.touches.count) return find(b, a);
  for (let end = a.touches.first; end; end = end.next) if (end.other === b) return end.touch;
  return undefined;
}

function tell(all: Set<Subscription> | undefined, event: ContactEvent, contact: Contact): void {
  if (!all?.size) return;
  for (const one of [...all]) if (one.event === event && all.has(one)) one.listener(contact);
}

/** The same contact as its `b` sees it. */
function reversed(contact: Contact): Contact {
  const { a, b, normalX, normalY } = contact;
  return { ...contact, a: b, b: a, normalX: 0 - normalX, normalY: 0 - normalY };
}
