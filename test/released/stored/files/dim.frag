vec4 effect(vec4 color, vec2 uv, vec2 pixel) { return color * texel(uv); }
