import type * as Planck from 'planck';
import type { Position } from '../../core/geometry';
import { TouchList } from '../contacts';
import type { Body } from '../engine';
import type { Obstacle } from '../obstacle';
import type { BodyDefinition, Filter, ObstacleType } from '../obstacle-options';
import { shapesOf } from './shapes';

const bodies = new WeakMap<Planck.Body, PlanckBody>();
const vector = { x: 0, y: 0 };

/** Ours, unless the game made the fixture's body with planck itself. */
export function bodyOf(fixture: Planck.Fixture): PlanckBody | undefined {
  return bodies.get(fixture.getBody());
}

/** It keeps no state of its own, because a game may change planck's body directly. */
export class PlanckBody implements Body {
  readonly planck: Planck.Body;
  readonly touches = new TouchList();

  constructor(
    private readonly world: Planck.World,
    readonly owner: Obstacle,
    private readonly definition: BodyDefinition,
  ) {
    const { position, angle, linearVelocity, sensor, filter } = definition;
    this.planck = world.createBody({ ...definition });
    this.place(position.x, position.y, angle);
    for (const { geometry, ...material } of definition.parts) {
      for (const shape of shapesOf(geometry)) {
        this.planck.createFixture(shape, {
          ...material,
          isSensor: sensor,
          filterCategoryBits: filter.category,
          filterMaskBits: filter.mask,
          filterGroupIndex: filter.group,
        });
      }
    }
    // planck takes the shift of the centre of mass, as shapes are added, for a change of velocity.
    this.planck.setLinearVelocity(linearVelocity);
    bodies.set(this.planck, this);
    if (sensor) this.wakeVisitors();
  }

  get type(): ObstacleType {
    return this.planck.getType();
  }
  get sensor(): boolean {
    return this.planck.getFixtureList()?.isSensor() ?? this.definition.sensor;
  }
  get x(): number {
    return this.planck.getPosition().x;
  }
  get y(): number {
    return this.planck.getPosition().y;
  }
  get angle(): number {
    return this.planck.getAngle();
  }
  get velocityX(): number {
    return this.planck.getLinearVelocity().x;
  }
  get velocityY(): number {
    return this.planck.getLinearVelocity().y;
  }
  get spin(): number {
    return this.planck.getAngularVelocity();
  }
  get mass(): number {
    return this.planck.getMass();
  }
  get awake(): boolean {
    return this.planck.isAwake();
  }
  get gravityScale(): number {
    return this.planck.getGravityScale();
  }

  get filter(): Filter {
    const first = this.planck.getFixtureList();
    if (!first) return this.definition.filter;
    return {
      category: first.getFilterCategoryBits(),
      mask: first.getFilterMaskBits(),
      group: first.getFilterGroupIndex(),
    };
  }

  setType(type: ObstacleType): void {
    this.planck.setType(type);
  }

  place(x: number, y: number, angle: number): void {
    vector.x = x;
    vector.y = y;
    this.planck.setTransform(vector, angle);
    // planck drops the whole turns of an angle that is set, which would spin an interpolated node.
    const { m_sweep: sweep } = this.planck as unknown as { m_sweep: { a: number; a0: number } };
    sweep.a = sweep.a0 = angle;
  }

  setVelocity(x: number, y: number): void {
    vector.x = x;
    vector.y = y;
    this.planck.setLinearVelocity(vector);
  }

  setSpin(spin: number): void {
    this.planck.setAngularVelocity(spin);
  }

  setAwake(awake: boolean): void {
    this.planck.setAwake(awake);
  }

  disturb(): void {
    this.planck.setAwake(true);
    for (let edge = this.planck.getContactList(); edge; edge = edge.next) {
      edge.other?.setAwake(true);
    }
    if (this.sensor) this.wakeVisitors();
  }

  setGravityScale(scale: number): void {
    this.planck.setGravityScale(scale);
  }

  setFilter({ category, mask, group }: Filter): void {
    for (let part = this.planck.getFixtureList(); part; part = part.getNext()) {
      part.setFilterData({ categoryBits: category, maskBits: mask, groupIndex: group });
    }
  }

  applyForce(force: Position, at: Position | undefined): void {
    this.planck.applyForce(force, at ?? this.planck.getWorldCenter(), true);
  }

  applyImpulse(impulse: Position, at: Position | undefined): void {
    this.planck.applyLinearImpulse(impulse, at ?? this.planck.getWorldCenter(), true);
  }

  applyTorque(torque: number): void {
    this.planck.applyTorque(torque, true);
  }

  contains(point: Position): boolean {
    for (let part = this.planck.getFixtureList(); part; part = part.getNext()) {
      if (part.testPoint(point)) return true;
    }
    return false;
  }

  destroy(): void {
    this.world.destroyBody(this.planck);
  }

  /** planck looks for a contact only if one of the pair is awake and not static. */
  private wakeVisitors(): void {
    for (let part = this.planck.getFixtureList(); part; part = part.getNext()) {
      for (let child = 0; child < part.getShape().getChildCount(); child++) {
        this.world.queryAABB(part.getAABB(child), (visitor) => {
          if (!visitor.getBody().isAwake()) visitor.getBody().setAwake(true);
          return true;
        });
      }
    }
  }
}
