import { mat4 } from 'gl-matrix';
import type { Rgba } from '../core/color';
import type { Material } from './material';
import type { ModelPart } from './model-part';
import type { PartRenderer } from './part-renderer';
import type { Vector3 } from './vectors';

interface Waiting {
  part: ModelPart;
  material: Material;
  readonly tint: [number, number, number, number];
  readonly modelView: mat4;
  z: number;
}

const furthestFirst = (a: Waiting, b: Waiting): number => a.z - b.z;

/** Holds see-through parts back until all solid ones are drawn. Its entries are reused. */
export class BlendQueue {
  private readonly waiting: Waiting[] = [];
  private readonly spare: Waiting[] = [];

  /** `center`, in the part's own space, is what it is sorted by. Ties keep their order. */
  add(part: ModelPart, material: Material, tint: Rgba, modelView: mat4, center: Vector3): void {
    const entry = this.spare.pop() ?? {
      part,
      material,
      tint: [0, 0, 0, 0],
      modelView: mat4.create(),
      z: 0,
    };
    entry.part = part;
    entry.material = material;
    for (let channel = 0; channel < 4; channel++) entry.tint[channel] = tint[channel];
    const m = mat4.copy(entry.modelView, modelView);
    entry.z = m[2] * center[0] + m[6] * center[1] + m[10] * center[2] + m[14];
    this.waiting.push(entry);
  }

  draw(renderer: PartRenderer): void {
    for (const { part, material, tint, modelView } of this.waiting.sort(furthestFirst)) {
      renderer.draw(part, material, tint, modelView);
    }
  }

  clear(): void {
    for (let entry; (entry = this.waiting.pop());) this.spare.push(entry);
  }
}
