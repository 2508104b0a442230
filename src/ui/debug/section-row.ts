import { SceneNode } from '../../scene/scene-node';
import { Heading } from './heading';
import { COLUMN, type Row, RowGroup } from './row-group';

/** Rows under a heading. While it is folded they are kept, with the state of sections among them. */
export class SectionRow implements Row {
  readonly node = new SceneNode({ layout: COLUMN });
  readonly group = new RowGroup();
  private readonly heading: Heading;
  private isNew = true;

  constructor(readonly label: string) {
    this.heading = this.node.add(new Heading(label));
    this.node.add(this.group.node).layout = { ...COLUMN, padding: [0, 0, 0, 8] };
  }

  isOpen(atFirst: boolean): boolean {
    const { heading } = this;
    if (this.isNew) heading.open = atFirst;
    this.isNew = false;
    if (!heading.open) this.group.node.visible = false;
    return heading.open;
  }
}
