// Full-screen effects from render targets and 2D shaders: bloom, then a curved screen. Space toggles them.
import { Application, Font, type Graphics, type RenderTarget, type Shader } from 'inkframe';

const WIDTH = 800;
const HEIGHT = 450;
const HORIZON = 290;
/** The glow is blurred at a quarter of the size, which is cheaper and wider. */
const SHRINK = 4;
const title = Font.default({ size: 64, bold: true });

const BLUR = `
uniform vec2 direction;

vec4 effect(vec4 color, vec2 uv, vec2 pixel) {
  vec4 sum = vec4(0.0);
  for (int i = -6; i <= 6; i++) {
    float away = float(i);
    sum += texel(uv + direction * texelSize * away) * exp(-away * away / 18.0);
  }
  return sum / 7.3;
}`;

const SUN = `
uniform float time;

vec4 effect(vec4 color, vec2 uv, vec2 pixel) {
  float disc = clamp(110.0 - distance(pixel, vec2(400.0, 240.0)), 0.0, 1.0);
  float down = (pixel.y - 130.0) / 160.0;
  float bars = clamp(3.0 * (sin(pixel.y * 0.4 - time * 3.0) + 2.2 - down * 2.4), 0.0, 1.0);
  return vec4(mix(vec3(1.0, 0.8, 0.2), vec3(0.9, 0.1, 0.5), down), 1.0) * disc * bars;
}`;

const TUBE = `
uniform sampler2D glow;

vec4 effect(vec4 color, vec2 uv, vec2 pixel) {
  vec2 centered = uv * 2.0 - 1.0;
  centered *= 1.0 + 0.05 * dot(centered, centered);
  vec2 at = centered * 0.5 + 0.5;
  vec2 fringe = centered * texelSize * 1.5;
  vec3 light = vec3(texel(at + fringe).r, texel(at).g, texel(at - fringe).b);
  light += texture2D(glow, at).rgb * 0.8;
  light *= 0.86 + 0.14 * sin(pixel.y * 2.0944);
  vec2 edge = smoothstep(0.0, 0.03, 1.0 - abs(centered));
  return vec4(light * edge.x * edge.y, 1.0);
}`;

class PostEffects extends Application {
  private scene!: RenderTarget;
  private glow!: RenderTarget;
  private spare!: RenderTarget;
  private blur!: Shader;
  private sun!: Shader;
  private tube!: Shader;
  private seconds = 0;
  private effects = true;

  override onStartup(): void {
    const g = this.graphics;
    this.scene = g.createRenderTarget(WIDTH, HEIGHT, { mipmaps: true });
    this.glow = g.createRenderTarget(WIDTH / SHRINK, HEIGHT / SHRINK);
    this.spare = g.createRenderTarget(WIDTH / SHRINK, HEIGHT / SHRINK);
    this.blur = g.createShader({ fragment: BLUR });
    this.sun = g.createShader({ fragment: SUN });
    this.tube = g.createShader({ fragment: TUBE }).set({ glow: this.glow.texture });
  }

  override update(dt: number): void {
    this.seconds += dt;
    if (this.input.keyboard.wasPressed('space')) this.effects = !this.effects;
  }

  override draw(g: Graphics): void {
    g.drawTo(this.scene, () => this.drawScene(g), { clear: '#0d0622' });
    if (this.effects) {
      g.drawTo(this.glow, () => fill(g, this.scene));
      this.blurInto(g, this.spare, this.glow, [1, 0]);
      this.blurInto(g, this.glow, this.spare, [0, 1]);
      g.shader = this.tube;
    }
    fill(g, this.scene);
  }

  private blurInto(g: Graphics, to: RenderTarget, from: RenderTarget, direction: number[]): void {
    g.drawTo(to, () => {
      g.shader = this.blur.set({ direction });
      g.blendMode = 'replace';
      fill(g, from);
    });
  }

  private drawScene(g: Graphics): void {
    g.text('AFTERGLOW', 0, 40, { font: title, color: '#7df9ff', width: WIDTH, align: 'center' });
    g.push();
    g.shader = this.sun.set({ time: this.seconds });
    g.rect(280, 120, 240, HORIZON - 120);
    g.pop();

    g.clip(0, HORIZON, WIDTH, HEIGHT - HORIZON);
    g.blendMode = 'add';
    for (let row = 0; row < 10; row++) {
      const near = (row + (this.seconds % 1)) / 10;
      g.rect(0, HORIZON + near * near * 160, WIDTH, 2, { color: '#a01c9c' });
    }
    for (let column = -12; column <= 12; column++) {
      g.push();
      g.translate(WIDTH / 2, HORIZON - 60);
      g.rotate(Math.atan(column * 0.5));
      g.rect(-1, 0, 2, 600, { color: '#4a24b8' });
      g.pop();
    }
  }
}

function fill(g: Graphics, source: RenderTarget): void {
  g.sprite(source.texture, 0, 0, { width: g.width, height: g.height });
}

void new PostEffects({ title: 'Post effects', width: WIDTH, height: HEIGHT }).run();
