import { type Field, FINE_RANGE, levelOf } from '../distance-field/field-painter';
import type { DrawList } from './draw-list';

/** Half of an edge's ramp, in screen pixels. A smoothstep this wide is as steep as box coverage. */
const EDGE_RAMP = 0.75;

/** Adds the layers of distance fields to a draw list. Set the fields, then call a method. */
export class FieldPlanner<Ref> {
  scale = 1;
  magnification = 1;
  line = 0;
  /** The pen, in fractions of a device pixel. */
  x = 0;
  y = 0;
  /** Where a bar ends. */
  endX = 0;
  /** The columns of the image to draw, and where they go. */
  private sourceX = 0;
  private sourceWidth = 0;
  private left = 0;
  private width = 0;

  constructor(
    private readonly list: DrawList<Ref>,
    /** The text's colour. */
    private readonly color: Float64Array,
  ) {}

  addGlyph(slot: number, field: Field): void {
    const texel = field.texel * this.scale;
    this.sourceX = 0;
    this.sourceWidth = field.width;
    this.left = this.x + field.left * texel;
    this.width = field.width * texel;
    this.addLayers(slot, field);
  }

  /** A bar is its field's middle column, stretched, and its two halves where it starts and ends. */
  addBar(slot: number, field: Field, starts: boolean, ends: boolean): void {
    const { x, endX } = this;
    const texel = field.texel * this.scale;
    const inset = Math.min(field.width / 2 - field.padding, (endX - x) / 2 / texel);
    const from = starts ? x + inset * texel : x;
    const to = ends ? endX - inset * texel : endX;
    this.sourceWidth = field.padding + inset;
    this.width = this.sourceWidth * texel;
    if (starts) {
      this.sourceX = 0;
      this.left = from - this.width;
      this.addLayers(slot, field);
    }
    if (ends) {
      this.sourceX = field.width - this.sourceWidth;
      this.left = to;
      this.addLayers(slot, field);
    }
    this.sourceX = field.width / 2;
    this.sourceWidth = 0;
    this.left = from;
    this.width = to - from;
    if (to > from) this.addLayers(slot, field);
  }

  private addLayers(slot: number, field: Field): void {
    const { list, scale, line, color } = this;
    const texel = field.texel * scale;
    const smoothing = EDGE_RAMP / (texel * this.magnification * (list.pose?.scale ?? 1));
    for (let i = 0; i < field.layers.length; i++) {
      const layer = field.layers[i];
      list.use(line, layer.pass, color, layer.color);
      const quad = list.addField(slot);
      quad.x = this.left + layer.x * scale;
      quad.y = this.y + field.top * texel + layer.y * scale;
      quad.width = this.width;
      quad.height = field.height * texel;
      quad.sourceX = this.sourceX;
      quad.sourceWidth = this.sourceWidth;

      const edge = layer.edge / field.texel;
      const blur = layer.blur / field.texel;
      // A ramp that reached the rim of the image would show the quad as a box.
      const ramp = Math.min(Math.sqrt(smoothing ** 2 + blur ** 2), field.padding - edge - 1);
      const fine = ramp <= FINE_RANGE && (edge === 0 || layer.edge === field.borderEdge);
      const center = fine ? 0 : -edge;
      const range = fine ? FINE_RANGE : field.padding;
      quad.channel = !fine ? 2 : edge === 0 ? 0 : 1;
      quad.low = levelOf(center - ramp, range);
      quad.high = levelOf(center + ramp, range);
    }
  }
}
