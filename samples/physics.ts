// A wrecking ball, a rope bridge, a mill and a car: drag anything, and click the sky for more toys.
import { Application, Font, type Graphics, Random, Gradient } from 'inkframe';
import { type Joint, type Obstacle, type ObstacleOptions, World } from 'inkframe/physics';

const [WIDTH, HEIGHT, STEP, MAX_TOYS] = [960, 540, 1 / 60, 120];
const PAINTS = ['#ff6b6b', '#ffc857', '#5fd38d', '#5aa9ff', '#c792ff'];
const [INK, WOOD, STEEL] = ['#1d1b3a', '#e0a370', '#dfe4f5'];
const sky = Gradient.linear(0, 0, 0, HEIGHT, ['#23255a', [0.55, '#8a4f8f'], '#ffab76']);
const sun = Gradient.radial(560, 370, 190, [
  '#fff6d8',
  [0.3, '#ffe2a0'],
  [0.32, '#ffc85770'],
  '#ffc85700',
]);
const earth = Gradient.linear(0, 420, 0, HEIGHT, ['#33305e', INK]);
const font = Font.default({ size: 15 });
const title = font.with({ size: 30, bold: true });

function star(tips: number, outer: number, inner: number): number[] {
  return Array.from({ length: 2 * tips }, (_, i) => {
    const [angle, radius] = [(Math.PI * i) / tips, i % 2 ? inner : outer];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  }).flat();
}

const TOYS: ObstacleOptions[] = [
  { shape: 'polygon', points: star(5, 24, 11) },
  { shape: 'circle', radius: 15, restitution: 0.7 },
  { shape: 'capsule', width: 50, height: 22 },
  { shape: 'box', width: 28, height: 28 },
];
const CLIFFS = [
  [0, 440, 430, 440, 416, 490, 440, HEIGHT, 0, HEIGHT],
  [680, 440, 800, 440, 870, 428, 920, 404, WIDTH, 370, WIDTH, HEIGHT, 664, HEIGHT, 692, 486],
];

class Playground extends Application {
  private world!: World;
  private readonly random = new Random(7);
  private readonly sprites = new Map<Obstacle, string>();
  private sparks: { x: number; y: number; age: number }[] = [];
  private grip: Joint | undefined;
  private wheels: Joint[] = [];
  private toys = 0;
  private outlines = false;

  override async onStartup(): Promise<void> {
    const world = (this.world = await World.create());
    for (const points of CLIFFS)
      world.add({ shape: 'polygon', points, type: 'static', friction: 0.9 });
    world.add({ shape: 'chain', points: [0, HEIGHT, 0, -2000, WIDTH, -2000, WIDTH, HEIGHT] });
    const pit = world.add({
      shape: 'box',
      type: 'static',
      sensor: true,
      x: 480,
      y: 800,
      width: 4000,
      height: 300,
    });
    world.on('beginContact', pit, ({ b }) => {
      b.remove();
      this.sprites.delete(b);
    });
    world.on('beginContact', ({ a, b, x, y, impulse }) => {
      if (impulse > 150 * Math.max(a.mass, b.mass)) this.sparks.push({ x, y, age: 0 });
    });

    for (let row = 0; row < 6; row++) {
      for (let column = 0; column < 6 - row; column++) {
        const [x, y] = [215 + 33 * column + 16.5 * row, 424 - 30.7 * row];
        this.add({ shape: 'box', width: 30, height: 30, x, y }, PAINTS[row % 5]);
      }
    }
    const ball = this.add(
      { shape: 'circle', radius: 28, density: 8, x: 45, y: 265, velocityX: 240, velocityY: 330 },
      STEEL,
    );
    world.addJoint({ type: 'rope', a: ball, anchorB: { x: 250, y: 115 } });

    let plank: Obstacle | undefined;
    for (let x = 430; x < 680; x += 25) {
      const y = 446;
      const a = this.add(
        { shape: 'capsule', width: 27, height: 10, x: x + 12.5, y, density: 6, friction: 0.9 },
        WOOD,
      );
      world.addJoint({ type: 'revolute', a, b: plank, anchor: { x, y } });
      plank = a;
    }
    if (plank) world.addJoint({ type: 'revolute', a: plank, anchor: { x: 680, y: 446 } });

    const mill = this.add({ shape: 'polygon', points: star(4, 84, 17), x: 760, y: 240 }, STEEL);
    world.addJoint({ type: 'revolute', a: mill, motorSpeed: -1.2 });

    const body = [-44, 8, -44, -6, -22, -10, -10, -26, 20, -26, 32, -10, 44, -8, 44, 8];
    const car = this.add({ shape: 'polygon', points: body, x: 750, y: 412 }, PAINTS[0]);
    this.wheels = [724, 776].map((x) => {
      const a = this.add(
        { shape: 'circle', radius: 13, x, y: 426, density: 3, friction: 1.5 },
        STEEL,
      );
      return world.addJoint({ type: 'wheel', a, b: car, frequency: 5, motorStrength: 16_000 });
    });
    for (let i = 0; i < 12; i++) this.drop(470 + 56 * (i % 4) + 14 * (i % 3), 40 + 26 * i);
  }

  override preUpdate(): void {
    const { mouse, keyboard, world } = this;
    if (mouse.wasPressed()) {
      const a = world.queryPoint(mouse.x, mouse.y).find(({ type }) => type === 'dynamic');
      this.grip?.remove();
      if (a) this.grip = world.addJoint({ type: 'mouse', a, anchor: mouse });
      else if (this.sprites.size < MAX_TOYS) this.drop(mouse.x, mouse.y);
    }
    if (!mouse.isDown()) this.grip?.remove();
    if (this.grip && !this.grip.removed) this.grip.setTarget(mouse.x, mouse.y);
    if (mouse.wasPressed('right')) this.explode(mouse.x, mouse.y);
    if (keyboard.wasPressed('d')) this.outlines = !this.outlines;
    const speed = 18 * (Number(keyboard.isDown('right')) - Number(keyboard.isDown('left')));
    for (const wheel of this.wheels) if (!wheel.removed) wheel.motorSpeed = speed;
  }

  override fixedUpdate(step: number): void {
    this.world.step(step);
    this.sparks = this.sparks.filter((spark) => (spark.age += 3 * step) < 1);
  }

  override draw(g: Graphics): void {
    g.rect(0, 0, WIDTH, HEIGHT, { color: sky });
    g.circle(560, 370, 190, { color: sun });
    g.polygon(
      [
        0,
        380,
        130,
        310,
        300,
        400,
        400,
        360,
        560,
        440,
        720,
        350,
        830,
        390,
        WIDTH,
        300,
        WIDTH,
        HEIGHT,
        0,
        HEIGHT,
      ],
      { color: '#6b4585' },
    );
    g.polygon([754, 240, 766, 240, 780, 442, 740, 442], { color: '#463a72' });
    for (const points of CLIFFS) g.polygon(points, { color: earth });
    for (const { type, anchorA: a, anchorB: b } of this.world.joints) {
      if (type !== 'rope' && type !== 'mouse') continue;
      g.line(a.x, a.y, b.x, b.y, { color: STEEL, width: 2 });
      g.circle(b.x, b.y, 5, { color: STEEL });
    }
    this.world.interpolate(this.fixedRemainder / STEP);
    for (const [obstacle, color] of this.sprites) drawObstacle(g, obstacle, color);
    for (const { x, y, age } of this.sparks) {
      g.circle(x, y, 4 + 20 * age, { stroke: '#fff6d8', strokeWidth: 3 * (1 - age) });
    }
    if (this.outlines) this.world.debugDraw(g);
    g.text('Physics', 24, 16, { font: title });
    g.text('Drag anything · Click for a toy · Right-click to blast', 24, 478, {
      font,
      color: STEEL,
    });
    g.text('← → drive the car · D shows the shapes', 24, 502, { font, color: STEEL });
  }

  private add(options: ObstacleOptions, color: string): Obstacle {
    const obstacle = this.world.add(options);
    obstacle.node = { x: 0, y: 0, rotation: 0 };
    this.sprites.set(obstacle, color);
    return obstacle;
  }

  private drop(x: number, y: number): void {
    const toy = TOYS[this.toys++ % TOYS.length];
    this.add({ ...toy, x, y, angularVelocity: this.random.range(-4, 4) }, PAINTS[this.toys % 5]);
  }

  private explode(x: number, y: number): void {
    this.sparks.push({ x, y, age: 0 });
    for (const near of this.world.queryCircle(x, y, 140)) {
      const push = (500 * near.mass) / Math.max(1, Math.hypot(near.x - x, near.y - y));
      near.applyImpulse((near.x - x) * push, (near.y - y) * push);
    }
  }
}

function drawObstacle(g: Graphics, { node, options }: Obstacle, color: string): void {
  if (!node) return;
  const style = { color, stroke: INK, strokeWidth: 2, join: 'round' } as const;
  g.push();
  g.translate(node.x, node.y);
  g.rotate(node.rotation);
  if (options.shape === 'circle') {
    g.circle(0, 0, options.radius, style);
    g.arc(0, 0, options.radius * 0.6, 0, 1.6, { stroke: `${INK}70`, strokeWidth: 3, cap: 'round' });
  } else if (options.shape === 'polygon') {
    g.polygon([...options.points], style);
  } else if (options.shape !== 'chain') {
    const { width, height } = options;
    const radius = options.shape === 'box' ? 3 : height / 2;
    g.rect(-width / 2, -height / 2, width, height, { ...style, radius });
  }
  g.pop();
}

void new Playground({ title: 'Physics', width: WIDTH, height: HEIGHT, fixedStep: STEP }).run();
