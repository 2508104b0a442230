import { MAX_LIGHTS } from './lights';

/** The maps of a material. Each is a sampler of the same name with `Unit` after it. */
export const MAPS = [
  'texture',
  'specularMap',
  'emissiveMap',
  'opacityMap',
  'normalMap',
  'bumpMap',
] as const;

/** What a variant of the shader does, as bits above those of the maps. */
export const Feature = {
  normals: 1 << 6,
  uvs: 1 << 7,
  colors: 1 << 8,
  lit: 1 << 9,
  blended: 1 << 10,
  twoSided: 1 << 11,
  glyphs: 1 << 12,
} as const;

/** The number of lights lies above the features. */
export const LIGHTS_SHIFT = 13;

const VARYINGS = `
varying vec3 place;
varying vec3 facing;
varying vec2 spot;
varying vec4 paint;`;

const VERTEX = `${VARYINGS}
attribute vec3 position;
#ifdef HAS_normals
attribute vec3 normal;
#endif
#ifdef HAS_uvs
attribute vec2 uv;
#endif
#ifdef HAS_colors
attribute vec4 color;
#endif
uniform mat4 modelView;
uniform mat4 projection;
uniform mat3 normalMatrix;
uniform vec4 uvTransform;
uniform vec4 diffuse;

void main() {
  vec4 seen = modelView * vec4(position, 1.0);
  place = seen.xyz;
  facing = vec3(0.0);
  spot = uvTransform.zw;
  paint = diffuse;
#ifdef HAS_normals
  facing = normalMatrix * normal;
#endif
#ifdef HAS_uvs
  spot += uv * uvTransform.xy;
#endif
#ifdef HAS_colors
  paint *= color;
#endif
  gl_PointSize = 2.0;
  gl_Position = projection * seen;
}`;

const NORMAL = `
uniform float bumpScale;

vec3 unit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}

vec3 surfaceNormal(vec3 eye) {
  vec3 px = dFdx(place);
  vec3 py = dFdy(place);
  // The triangle's own normal on the side that is seen, whichever way it winds.
  vec3 face = cross(unit(px), unit(py));
  face = faceforward(face, -eye, face);
#ifndef HAS_normals
  vec3 n = unit(face);
#elif defined(HAS_twoSided)
  vec3 n = unit(faceforward(facing, -face, facing));
#else
  vec3 n = unit(facing);
#endif
#if defined(HAS_normalMap) || defined(HAS_bumpMap)
  // The directions in which u and v grow come from the screen, so meshes need no tangents.
  vec2 sx = dFdx(spot);
  vec2 sy = dFdy(spot);
  float side = sign(sx.x * sy.y - sx.y * sy.x);
  vec3 across = unit(px * sy.y - py * sx.y) * side;
  vec3 down = unit(py * sx.x - px * sy.x) * side;
#ifdef HAS_normalMap
  vec3 lean = texture2D(normalMapUnit, spot).xyz * 2.0 - 1.0;
#else
  vec2 du = vec2(mapTexel.x, 0.0);
  vec2 dv = vec2(0.0, mapTexel.y);
  vec3 lean = vec3(
    texture2D(bumpMapUnit, spot - du).g - texture2D(bumpMapUnit, spot + du).g,
    texture2D(bumpMapUnit, spot + dv).g - texture2D(bumpMapUnit, spot - dv).g,
    0.5);
#endif
  n = unit((across * lean.x - down * lean.y) * bumpScale + n * lean.z);
#endif
  return n;
}`;

const LIGHTING = `
uniform vec3 ambient;
uniform vec4 specular;
uniform float perspective;
uniform vec4 lightPlaces[${MAX_LIGHTS}];
uniform vec4 lightColors[${MAX_LIGHTS}];
uniform vec4 lightCones[${MAX_LIGHTS}];

vec3 shade(vec3 base) {
  vec3 eye = perspective > 0.5 ? unit(-place) : vec3(0.0, 0.0, 1.0);
  vec3 n = surfaceNormal(eye);
  vec3 scattered = ambient;
  vec3 mirrored = vec3(0.0);
  for (int i = 0; i < LIGHTS; i++) {
    vec3 toLight = lightPlaces[i].xyz - place * lightPlaces[i].w;
    float fade = max(0.0, 1.0 - dot(toLight, toLight) * lightColors[i].w);
    toLight = unit(toLight);
    float cone = smoothstep(0.0, 1.0, dot(toLight, lightCones[i].xyz) + lightCones[i].w);
    vec3 light = lightColors[i].rgb * (fade * fade * cone * max(0.0, dot(n, toLight)));
    scattered += light;
    mirrored += light * pow(max(1e-4, dot(n, unit(toLight + eye))), specular.w);
  }
#ifdef HAS_specularMap
  mirrored *= texture2D(specularMapUnit, spot).rgb;
#endif
  return base * scattered + specular.rgb * mirrored;
}`;

/** Mipmaps would blur slanted text and mix neighbouring glyphs, so it takes more samples instead. */
const DIFFUSE = `
#ifdef HAS_glyphs
vec2 spread(vec2 pixel) {
  return pixel * clamp(length(pixel / mapTexel) - 1.0, 0.0, 1.0) / 8.0;
}

vec4 diffuseTexel() {
  vec2 x = spread(dFdx(spot));
  vec2 y = spread(dFdy(spot));
  return (texture2D(textureUnit, spot + x + 3.0 * y) + texture2D(textureUnit, spot - x - 3.0 * y) +
    texture2D(textureUnit, spot + 3.0 * x - y) + texture2D(textureUnit, spot - 3.0 * x + y)) / 4.0;
}
#else
#define diffuseTexel() texture2D(textureUnit, spot)
#endif`;

const FRAGMENT = `${VARYINGS}
${MAPS.map((map) => `#ifdef HAS_${map}\nuniform sampler2D ${map}Unit;\n#endif`).join('\n')}
uniform vec3 emissive;
uniform vec2 mapTexel;
#ifdef HAS_lit
${NORMAL}
${LIGHTING}
#endif
${DIFFUSE}

void main() {
  vec4 base = paint;
  vec3 glow = emissive;
#ifdef HAS_texture
  vec4 texel = diffuseTexel();
  base *= vec4(texel.rgb / max(texel.a, 0.001), texel.a);
#endif
#ifdef HAS_opacityMap
  base.a *= texture2D(opacityMapUnit, spot).g;
#endif
#ifdef HAS_emissiveMap
  glow *= texture2D(emissiveMapUnit, spot).rgb;
#endif
#ifdef HAS_lit
  base.rgb = shade(base.rgb);
#endif
#ifndef HAS_blended
#ifdef HAS_texture
  if (texel.a < 0.5) discard;
#endif
  base.a = 1.0;
#endif
  gl_FragColor = vec4((base.rgb + glow) * base.a, base.a);
}`;

/** The source for a set of maps and features, and a number of lights. It works in camera space. */
export function materialSource(variant: number): { vertex: string; fragment: string } {
  const names = [...MAPS, ...Object.keys(Feature)].filter((_, bit) => variant & (1 << bit));
  const defines = names.map((name) => `#define HAS_${name}\n`).join('');
  const derivatives = '#ifdef GL_ES\n#extension GL_OES_standard_derivatives : enable\n#endif\n';
  return {
    vertex: defines + VERTEX,
    fragment: `${derivatives}${defines}#define LIGHTS ${variant >> LIGHTS_SHIFT}\n${FRAGMENT}`,
  };
}
