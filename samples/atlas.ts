// An Aseprite file and a packed atlas, in a scene with a camera. Walk with the arrow keys.
// Under `inkframe run --watch`, saving either of them changes the running game.
import { join } from 'node:path';
import {
  AnimationNode,
  Application,
  AssetKey,
  Camera2D,
  Label,
  NineSliceNode,
  ParticleNode,
  Random,
  Scene,
  SceneNode,
  SpriteNode,
} from 'inkframe';

const WORLD = { x: 0, y: 0, width: 320, height: 200 };
const SPEED = 50;

class Glade extends Application {
  private readonly camera = new Camera2D({
    width: 200,
    height: 125,
    scaling: 'pixel-perfect',
    bounds: WORLD,
  });
  private keeper!: AnimationNode;
  private sparks!: ParticleNode;

  override onStartup(): void {
    this.assets.loadManifestSync('assets.json');
    const atlas = this.assets.get(AssetKey.atlas('keeper'));
    const props = this.assets.get(AssetKey.atlas('props'));
    const scene = new Scene({ background: '#2f6446', worldCamera: this.camera });

    const random = new Random(3);
    for (let i = 0; i < 120; i++) {
      const [x, y] = [random.integer(0, WORLD.width), random.integer(0, WORLD.height)];
      scene.add(new SpriteNode({ texture: props.frame('grass'), x, y }));
    }

    // The pivots are at the feet, so what stands lower on the screen is drawn in front.
    const things = scene.add(new SceneNode({ sortByY: true }));
    const stand = (name: string, x: number, y: number): SceneNode =>
      things.add(new SpriteNode({ texture: props.frame(name), x, y, usePivot: true }));
    for (let i = 0; i < 9; i++) stand('tree', 20 + i * 35, 78 + random.integer(0, 16));
    for (let i = 0; i < 4; i++) stand('fence', 84 + i * 30, 142);
    stand('tree', 228, 150);
    for (let i = 0; i < 3; i++) {
      things.add(
        new AnimationNode({
          atlas: props,
          playing: 'coin',
          x: 186 + i * 12,
          y: 110,
          usePivot: true,
        }),
      );
    }
    this.keeper = things.add(
      new AnimationNode({ atlas, playing: 'idle', x: 160, y: 104, usePivot: true }),
    );
    this.sparks = this.keeper.add(
      new ParticleNode({
        trail: true,
        particles: {
          sprite: props.frame('spark'),
          seed: 1,
          rate: 14,
          direction: -Math.PI / 2,
          spread: 1.4,
          speed: [8, 20],
          colors: ['#fff6d6', 'gold', '#ff800000'],
        },
      }),
    );

    // The panel's rim comes from the atlas.
    const panel = scene.add(
      new NineSliceNode({
        texture: props.frame('panel'),
        borderScale: 4,
        ignoreCamera: true,
        layout: { left: 16, top: 16, direction: 'row', padding: [18, 24] },
      }),
    );
    panel.add(
      new Label({
        text: '[icon=coin] Walk with the [b]arrow keys[/b]',
        markup: true,
        icons: { coin: props.frame('coin') },
      }),
    );
    void this.scenes.push(scene);
  }

  override update(dt: number): void {
    const { keeper, sparks } = this;
    const held = (key: 'ArrowLeft' | 'ArrowRight' | 'ArrowUp' | 'ArrowDown'): number =>
      Number(this.input.keyboard.isDown(key));
    const dx = held('ArrowRight') - held('ArrowLeft');
    const dy = held('ArrowDown') - held('ArrowUp');
    keeper.x = Math.min(Math.max(keeper.x + dx * SPEED * dt, 8), WORLD.width - 8);
    keeper.y = Math.min(Math.max(keeper.y + dy * SPEED * dt, 20), WORLD.height);
    keeper.play(dx || dy ? 'walk' : 'idle');
    if (dx) keeper.flipX = dx < 0;

    // A slice says where the lantern is in each frame.
    const lantern = keeper.atlas.slice('lantern', keeper.animation?.frame);
    if (lantern) {
      const middle = lantern.x + lantern.width / 2;
      sparks.x = keeper.flipX ? keeper.width - middle : middle;
      sparks.y = lantern.y;
    }
    this.camera.follow(keeper, dt);
  }
}

void new Glade({
  title: 'Atlas',
  width: 800,
  height: 500,
  assetDirectory: join(__dirname, 'assets', 'atlas'),
}).run();
