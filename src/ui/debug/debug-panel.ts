import type { Graphics } from '../../graphics/graphics';
import type { Input } from '../../input/input';
import { Panel } from '../widgets/panel';
import { SCROLLBAR_WIDTH } from '../widgets/scrollbar';
import type { Theme } from '../theme';
import { UiScene } from '../ui-scene';
import { MARGIN } from './overlay';
import { RowGroup } from './row-group';
import { TitleBar } from './title-bar';

/** The hooks that call for rows. Each runs at a rate of its own, and so has its own group. */
export type Pass = 'update' | 'fixedUpdate' | 'draw';

const WIDTH = 300;
const FRAME = 3;

/** The window that holds the rows. It starts at the top right, and keeps its distance from there. */
export class DebugPanel {
  readonly groups: Record<Pass, RowGroup> = {
    update: new RowGroup(),
    fixedUpdate: new RowGroup(),
    draw: new RowGroup(),
  };

  private readonly scene: UiScene;
  private readonly frame: Panel;
  private readonly title = new TitleBar((dx, dy) => this.moveBy(dx, dy));
  private active = false;

  constructor(theme: Theme) {
    const body = new Panel({
      scroll: true,
      framed: false,
      layout: { padding: [8, SCROLLBAR_WIDTH - FRAME, 8, SCROLLBAR_WIDTH - FRAME] },
      children: Object.values(this.groups).map((group) => group.node),
    });
    this.title.on('toggle', (open) => (body.visible = open));
    this.frame = new Panel({
      width: WIDTH,
      layout: { top: MARGIN, right: MARGIN, padding: FRAME, gap: 0 },
    });
    this.frame.add(this.title);
    this.frame.add(body);
    this.scene = new UiScene({ theme, navigation: false, children: [this.frame] });
  }

  get hasRows(): boolean {
    const { update, fixedUpdate, draw } = this.groups;
    return update.node.visible || fixedUpdate.node.visible || draw.node.visible;
  }

  advance(input: Input, dt: number, visible: boolean): void {
    const { scene, active } = this;
    this.active = visible && this.hasRows;
    if (this.active) {
      scene.handleInput(input);
      scene.update(dt);
    } else if (active) {
      scene.focused?.blur();
      scene.onLeave();
    }
  }

  draw(g: Graphics): void {
    this.scene.resize(g.width, g.height, g.targetPixelScale);
    this.moveBy(0, 0);
    this.scene.draw(g);
  }

  /** Keeps the title in the window, and has what would hang below the window scroll. */
  private moveBy(dx: number, dy: number): void {
    const { frame, scene } = this;
    const folded = this.title.height + 2 * FRAME;
    frame.x = Math.min(MARGIN, Math.max(WIDTH + MARGIN - scene.width, Math.round(frame.x + dx)));
    frame.y = Math.max(-MARGIN, Math.min(scene.height - folded - MARGIN, Math.round(frame.y + dy)));
    const maxHeight = Math.max(folded, scene.height - frame.y - 2 * MARGIN);
    if (maxHeight !== frame.layout.maxHeight) frame.layout = { ...frame.layout, maxHeight };
  }
}
