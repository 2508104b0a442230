// An RPG's inventory in a pixel-art skin. Drag items with the mouse, or pick them up with Space or X.
// A right click, the Menu key or Y opens an item's menu, and the shoulder buttons turn the tabs.
import { join } from 'node:path';
import {
  ActionMap,
  Application,
  AssetKey,
  Button,
  Checkbox,
  ContextMenu,
  Dialog,
  DragSource,
  type Drop,
  DropTarget,
  Font,
  type Graphics,
  type GridItem,
  GridView,
  KeyBindingRow,
  Label,
  Panel,
  ProgressBar,
  RadioGroup,
  SceneNode,
  Slider,
  type SpriteAtlas,
  SpriteNode,
  Tabs,
  TextField,
  TextLog,
  Toast,
  Tooltip,
  UiScene,
} from 'inkframe';

interface Kind {
  name: string;
  about: string;
  /** The cell of the equipment that takes it. */
  worn?: number;
  attack?: number;
  defence?: number;
  heals?: number;
}

const KINDS: Record<string, Kind> = {
  sword: { name: 'Ember Blade', about: 'Still warm from the forge.', worn: 0, attack: 12 },
  axe: { name: 'Woodsman’s Axe', about: 'Made for oaks, not orcs.', worn: 0, attack: 15 },
  shield: { name: 'Tower Crest', about: 'The arms of a fallen keep.', worn: 1, defence: 8 },
  helm: { name: 'Plumed Helm', about: 'A size too large.', worn: 2, defence: 5 },
  ring: { name: 'Tide Ring', about: 'It hums near water.', worn: 2, attack: 2, defence: 2 },
  potion: { name: 'Red Draught', about: 'Tastes of cherries.', heals: 30 },
  ether: { name: 'Blue Draught', about: 'Tastes of thunder.', heals: 20 },
  antidote: { name: 'Fen Tonic', about: 'Best not tasted.', heals: 10 },
  apple: { name: 'Apple', about: 'From the abbey’s orchard.', heals: 5 },
  bread: { name: 'Rye Loaf', about: 'Could stop an arrow.', heals: 8 },
  key: { name: 'Crypt Key', about: 'Cold to the touch.' },
  scroll: { name: 'Sealed Writ', about: 'For the warden’s eyes only.' },
  gem: { name: 'Amethyst', about: 'Worth 250 gold.' },
  emerald: { name: 'Emerald', about: 'Worth 400 gold.' },
};
// prettier-ignore
const FOUND: [cell: number, kind: string, count?: number][] = [
  [0, 'potion', 5], [1, 'ether', 2], [2, 'antidote'], [3, 'apple', 12], [4, 'bread', 3],
  [6, 'gem', 4], [7, 'emerald', 2], [8, 'key'], [9, 'scroll'], [16, 'axe'], [17, 'helm'], [18, 'ring'],
];
const MAX_HEALTH = 120;
const CELL = 54;

class Item implements GridItem {
  readonly kind: Kind;
  readonly icon: GridItem['icon'];

  constructor(
    art: SpriteAtlas,
    id: string,
    public count = 1,
  ) {
    this.kind = KINDS[id];
    this.icon = art.frame(id);
  }

  get text(): string {
    return this.count > 1 ? String(this.count) : '';
  }

  get description(): string {
    const { name, about, attack, defence, heals } = this.kind;
    const gains = Object.entries({ attack, defence, health: heals })
      .filter(([, amount]) => amount)
      .map(([stat, amount]) => `\n[color=#7cd05a]+${amount} ${stat}[/color]`);
    return `[b][color=#f7cf5c]${name}[/color][/b]\n[i]${about}[/i]${gains.join('')}`;
  }
}

type Slots = (Item | undefined)[];

class Inventory extends Application {
  private art!: SpriteAtlas;
  private ui!: UiScene;
  private log!: TextLog;
  private health = 84;
  private readonly bag: Slots = Array.from({ length: 40 });
  private readonly worn: Slots = Array.from({ length: 3 });
  private readonly healthBar = new ProgressBar();
  private readonly stats = new Label({ markup: true, align: 'center' });
  private readonly actions = new ActionMap(this.input, { sort: ['key:KeyR', 'pad:rightStick'] });

  override onStartup(): void {
    this.assets.loadManifestSync('assets.json');
    const art = (this.art = this.assets.get(AssetKey.atlas('art')));
    for (const [cell, id, count] of FOUND) this.bag[cell] = new Item(art, id, count);
    this.worn.splice(0, 2, new Item(art, 'sword'), new Item(art, 'shield'));

    const grid = this.gridOf(this.bag, 8);
    this.log = new TextLog({ height: 114, captionMarkup: { icons: { coin: art.frame('coin') } } });
    this.log.layout = { padding: [6, 15], gap: 2 };
    const pages = [this.bagPage(grid), this.optionsPage()];
    const tabs = new Tabs({
      items: ['Bag', 'Options'],
      layout: { grow: 1, shrink: 1 },
      children: pages,
    });
    const right = new SceneNode({
      layout: { direction: 'column', gap: 9, grow: 1, basis: 0 },
      children: [new Panel({ layout: { grow: 1, basis: 0 }, children: [tabs] }), this.log],
    });
    this.ui = new UiScene({
      theme: this.assets.get(AssetKey.theme('dungeon')),
      designSize: { width: 800, height: 500 },
      scaling: 'letterbox',
      layout: { direction: 'row', padding: 15, gap: 9 },
      children: [this.heroPanel(), right],
    });
    this.log.writeMarkup('You pry open the [b]warden’s chest[/b].');
    this.log.writeMarkup(
      'You find [icon=coin] [color=#f7cf5c]240 gold[/color] and a [color=#54a0f0]Tide Ring[/color].',
    );
    this.log.writeMarkup('[color=#b0a0c4][i]Something stirs behind the crypt door…[/i][/color]');
    this.showStats();
    void this.scenes.push(this.ui);
    grid.selectedIndex = 18;
    grid.focus();
  }

  override update(): void {
    if (this.actions.wasPressed('sort')) this.sort();
  }

  override draw(g: Graphics): void {
    const wall = this.art.frame('wall');
    for (let y = 0; y < g.height; y += 96) {
      for (let x = 0; x < g.width; x += 96) g.sprite(wall, x, y, { scale: 3 });
    }
  }

  private heroPanel(): Panel {
    const font = Font.default({ size: 20, bold: true });
    const centred = { alignSelf: 'center' } as const;
    const equipment = this.gridOf(this.worn, 3);
    equipment.layout = centred;
    return new Panel({
      width: 231,
      layout: { justify: 'space-between' },
      children: [
        new Label({ text: 'Knight of Ash', font, color: '#f7cf5c', align: 'center' }),
        new SpriteNode({ texture: this.art.frame('hero'), width: 162, layout: centred }),
        new TextField({ value: 'Isolde', placeholder: 'Your name', maxLength: 14 }),
        this.healthBar,
        this.stats,
        equipment,
      ],
    });
  }

  private bagPage(grid: GridView): SceneNode {
    const icons = { coin: this.art.frame('coin') };
    const gold = new Label({
      text: '[icon=coin] [b]1,240[/b]',
      markup: true,
      icons,
      layout: { grow: 1 },
    });
    const sort = new Button({
      text: 'Sort',
      captionIcon: this.art.frame('coin'),
      onClick: () => this.sort(),
    });
    sort.add(new Tooltip({ text: 'Puts the bag in order of name' }));
    const leave = new Button({ text: 'Leave', primary: true, onClick: () => void this.leave() });
    const footer = new SceneNode({
      layout: { direction: 'row', align: 'center', gap: 9 },
      children: [gold, sort, leave],
    });
    grid.layout = { grow: 1, basis: 0 };
    return new SceneNode({
      layout: { direction: 'column', gap: 6, grow: 1, basis: 0 },
      children: [grid, footer],
    });
  }

  private optionsPage(): Panel {
    const { actions, audio } = this;
    return new Panel({
      framed: false,
      scroll: true,
      children: [
        new Label({ text: 'Volume' }),
        new Slider({ value: 1, step: 0.1, onChange: (volume) => (audio.master.volume = volume) }),
        new RadioGroup({
          items: ['Story', 'Knight', 'Legend'],
          selectedIndex: 1,
          layout: { direction: 'row', gap: 18 },
        }),
        new Checkbox({
          text: 'Right to left',
          onChange: (mirrored) => (this.ui.layout = { ...this.ui.layout, mirrored }),
        }),
        new KeyBindingRow({ text: 'Sort the bag', actions, slot: 'sort' }),
      ],
    });
  }

  private gridOf(slots: Slots, columns: number): GridView {
    const commandsFor = (item: Item | undefined): string[] => {
      if (!item) return [];
      const wearable = item.kind.worn !== undefined && slots === this.bag;
      return [...(item.kind.heals ? ['Use'] : wearable ? ['Equip'] : []), 'Discard'];
    };
    const grid = new GridView({
      items: slots,
      columns,
      cellSize: CELL,
      children: [
        new Tooltip({ text: (index) => slots[index]?.description, captionMarkup: true, delay: 0 }),
        new DragSource(),
        new DropTarget({ allows: (drop) => this.canSwap(drop), onDrop: (drop) => this.swap(drop) }),
        new ContextMenu({
          items: (index) => commandsFor(slots[index]),
          onChoose: ({ text, targetIndex }) =>
            text === 'Discard'
              ? void this.discard(slots, targetIndex)
              : this.use(slots, targetIndex),
        }),
      ],
    });
    grid.on('activate', (index) => this.use(slots, index));
    return grid;
  }

  private canSwap({ source, sourceIndex, target, targetIndex }: Drop): boolean {
    const [from, to] = [slotsOf(source), slotsOf(target)];
    const fits = (item: Item | undefined, slots: Slots, index: number): boolean =>
      !item || slots === this.bag || item.kind.worn === index;
    return (
      targetIndex >= 0 &&
      fits(from[sourceIndex], to, targetIndex) &&
      fits(to[targetIndex], from, sourceIndex)
    );
  }

  private swap({ source, sourceIndex, target, targetIndex }: Drop): void {
    const [from, to] = [slotsOf(source), slotsOf(target)];
    [from[sourceIndex], to[targetIndex]] = [to[targetIndex], from[sourceIndex]];
    this.showStats();
  }

  private use(slots: Slots, index: number): void {
    const item = slots[index];
    if (!item || slots !== this.bag) return;
    const { name, worn, heals } = item.kind;
    if (worn !== undefined) {
      [slots[index], this.worn[worn]] = [this.worn[worn], item];
      this.log.writeMarkup(`You equip the [b]${name}[/b].`);
    } else if (heals) {
      this.health = Math.min(MAX_HEALTH, this.health + heals);
      if (--item.count === 0) slots[index] = undefined;
      this.log.writeMarkup(`The [b]${name}[/b] restores [color=#7cd05a]${heals} health[/color].`);
    }
    this.showStats();
  }

  private async discard(slots: Slots, index: number): Promise<void> {
    const text = `The ${slots[index]?.kind.name} will be lost for ever.`;
    const dialog = new Dialog({ title: 'Discard it?', text, buttons: ['Discard', 'Keep'] });
    if ((await dialog.open(this.ui)) !== 0) return;
    slots[index] = undefined;
    this.showStats();
  }

  private async leave(): Promise<void> {
    const dialog = new Dialog({ title: 'Leave the crypt?', buttons: ['Leave', 'Stay'] });
    if ((await dialog.open(this.ui)) === 0) this.quit();
  }

  private sort(): void {
    // Sorting puts the empty cells last.
    this.bag.sort((a, b) => (a && b ? a.kind.name.localeCompare(b.kind.name) : 0));
    new Toast({ text: 'The bag is sorted.' }).open(this.ui);
  }

  private showStats(): void {
    const total = (stat: 'attack' | 'defence'): number =>
      this.worn.reduce((sum, item) => sum + (item?.kind[stat] ?? 0), 4);
    this.stats.text = `Attack [b]${total('attack')}[/b]   Guard [b]${total('defence')}[/b]`;
    this.healthBar.value = this.health / MAX_HEALTH;
    this.healthBar.text = `${this.health} / ${MAX_HEALTH}`;
  }
}

function slotsOf(grid: SceneNode): Slots {
  return (grid as GridView).items as Slots;
}

void new Inventory({
  title: 'Inventory',
  width: 800,
  height: 500,
  assetDirectory: join(__dirname, 'assets', 'inventory'),
}).run();
