// The two programs: triangles, and the rings of hanging nodes.

const ROW_BITS = 11;
/** The row length of the texture that holds the coefficients. */
export const ROW = 1 << ROW_BITS;

export const PATTERNS = { filled: 0, traced: 1, hatched: 2, dotted: 3 };

const HEAD = `#version 300 es
precision highp float;
precision highp int;
`;

const VERTEX = `${HEAD}
layout(location = 0) in vec3 place;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 weights;
layout(location = 3) in vec4 edges;
layout(location = 4) in float cell;
uniform mat4 projection;
uniform mat3 axes;
// The width of an ordinary line: in device pixels, and in normalised coordinates.
uniform float pen;
uniform float penLength;
// By how many pens a shape is thickened, and brought towards the viewer.
uniform float swell;
uniform float lift;

vec4 project(vec3 point) {
  return projection * vec4(point + penLength * (swell * normal + lift * axes[2]), 1.0);
}
`;

export const triangles = [
  `${VERTEX}
// The far side of a closed surface is out of sight, and is dropped before it costs any pixels.
uniform bool isClosed;
// So is an arrow whose ground faces away. That ground's normal stands in the place of its weights.
uniform bool isGrounded;
out vec3 facing;
out vec3 lambda;
out vec4 edge;
flat out int cellIndex;

void main() {
  facing = normal * axes;
  bool isHidden = isClosed && facing.z < 0.0 || isGrounded && dot(weights, axes[2]) < 0.0;
  gl_Position = isHidden ? vec4(2.0, 2.0, 2.0, 1.0) : project(place);
  lambda = weights;
  edge = edges;
  cellIndex = int(cell);
}`,
  `${HEAD}
in vec3 facing;
in vec3 lambda;
in vec4 edge;
flat in int cellIndex;
out vec4 pixel;

uniform highp sampler2D coefficients;
uniform sampler2D palette;
// With no terms there is no field, and the shape has one colour.
uniform int terms;
uniform int degree;
uniform int dimension;
uniform bool isVector;
uniform float gain;
uniform float bias;
// How many steps between contour lines the scale spans, and where among them it begins.
uniform vec2 levels;
uniform vec4 colour;
uniform vec4 lineColour;
uniform float shade;
uniform int pattern;
uniform float pen;

// Horner's rule in three barycentric coordinates, as in src/render/polynomials.rs.
vec3 polynomial() {
  int term = cellIndex * terms;
  vec3 value = vec3(0.0);
  for (int left = dimension == 3 ? 0 : degree; left <= degree; left++) {
    vec3 inPlane = vec3(0.0);
    for (int count = 0; count <= left; count++) {
      vec3 onLine = vec3(0.0);
      for (int index = 0; index <= count; index++, term++)
        onLine = onLine * lambda.y + texelFetch(coefficients, ivec2(term & ${ROW - 1}, term >> ${ROW_BITS}), 0).rgb;
      inPlane = inPlane * lambda.x + onLine;
    }
    value = value * lambda.z + inPlane;
  }
  return gain * value;
}

float cover(float distance, float halfWidth) {
  return clamp(halfWidth - distance + 0.5, 0.0, 1.0);
}

vec3 fieldColour() {
  vec3 value = polynomial();
  float position = isVector ? length(value) : bias + value.x;
  vec3 own = texelFetch(palette, ivec2(clamp(256.0 * position, 0.0, 255.0), 0), 0).rgb;
  if (levels.x == 0.0) return own;
  // A little off each level, so that round-off on a plateau draws nothing.
  float level = position * levels.x + levels.y - 1e-3;
  float pixels = abs(level - round(level)) / max(length(vec2(dFdx(level), dFdy(level))), 1e-9);
  vec3 ink = vec3(dot(own, vec3(0.299, 0.587, 0.114)) > 0.53 ? 0.12 : 1.0);
  return mix(own, ink, abs(position - 0.5) < 0.505 ? 0.7 * cover(pixels, 0.55 * pen) : 0.0);
}

// The light is over the viewer's left shoulder. What has no normal keeps its exact colour.
vec3 lit(vec3 own) {
  if (facing == vec3(0.0)) return own;
  vec3 normal = normalize(facing.z < 0.0 ? -facing : facing);
  float shadow = min(1.0 - dot(normal, vec3(-0.42, 0.62, 0.66)), 1.0);
  // A dark colour has nothing to lose to shadow, so it gains from the light.
  float darkness = 1.0 - max(own.r, max(own.g, own.b));
  return own * (1.0 - shade * shadow) + 0.6 * shade * darkness * darkness * (1.0 - shadow);
}

void main() {
  vec4 across = dFdx(edge), down = dFdy(edge);
  vec4 room = 1.0 / max(sqrt(across * across + down * down), 1e-9);
  vec4 away = edge * room;
  float distance = min(min(away.x, away.y), min(away.z, away.w));
  float size = min(min(room.x, room.y), min(room.z, room.w)) / pen;

  vec4 own = vec4(lit(terms > 0 ? fieldColour() : colour.rgb), colour.a);
  float rim = cover(distance, pen * clamp(size / 14.0, 0.8, 3.0));
  vec2 grid = gl_FragCoord.xy / pen;
  if (pattern == ${PATTERNS.traced}) own.a *= mix(0.22, 1.0, rim);
  if (pattern == ${PATTERNS.hatched}) own.a *= max(rim, 0.8 * cover(abs(mod(grid.x + grid.y, 10.0) - 5.0) * pen, 1.3 * pen));
  if (pattern == ${PATTERNS.dotted}) own.a *= cover(length(mod(grid, 9.0) - 4.5) * pen, 1.4 * pen);

  // Lines thin and fade as the cells shrink, so that a fine mesh does not blot out its field.
  float strength = min(sqrt(max(size - 2.0, 0.0) / 60.0), 0.85);
  float line = lineColour.a * strength * cover(distance, pen * clamp(size / 140.0, 0.35, 0.75));
  pixel = vec4(mix(own.rgb, lineColour.rgb, line), 1.0) * own.a;
}`,
];

export const rings = [
  `${VERTEX}
out float width;

void main() {
  // The first edge is the room that the faces at this node leave.
  float pens = min(edges.x / penLength / 3.0, 14.0);
  gl_PointSize = width = pens < 3.0 ? 0.0 : pens * pen;
  gl_Position = project(place + penLength * pens * axes[2]);
}`,
  `${HEAD}
in float width;
out vec4 pixel;
uniform vec4 colour;
uniform vec4 paper;

float disc(float share) {
  return clamp((0.5 * share - length(gl_PointCoord - 0.5)) * width + 0.5, 0.0, 1.0) * min(width, 1.0);
}

void main() {
  pixel = vec4(mix(paper.rgb, colour.rgb, disc(0.8) - disc(0.46)), 1.0) * colour.a * disc(0.95);
}`,
];
