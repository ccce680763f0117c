// One WebGL context draws every picture in turn, since a browser allows only a few.
import { createProgramInfo, createTexture, type ProgramInfo, setUniforms } from "twgl.js";
import { resized } from "../resized";
import { rings, ROW, triangles } from "./shaders";

/** The numbers of a vertex, as src/render/solid/shapes.rs lays them out. */
const ATTRIBUTES = [3, 3, 3, 4, 1];
export const VERTEX_SIZE = 14;

/** One call to draw. */
export interface Pass {
  vertices: Float32Array;
  isRings?: boolean;
  /** Whether it comes in front of all that was drawn before. */
  isInFront?: boolean;
  /** Whether it hides what is drawn later, hides nothing, or shows only where it is hidden itself. */
  depth: "solid" | "translucent" | "hidden";
  field?: { coefficients: Float32Array; components: number; colours: Uint8Array };
  uniforms: Record<string, unknown>;
}

export function cleared(canvas: HTMLCanvasElement, width: number, height: number) {
  const context = resized(canvas, width, height);
  context.clearRect(0, 0, width, height);
  return context;
}

function drawsInSoftware(gl: WebGL2RenderingContext): boolean {
  const names = gl.getExtension("WEBGL_debug_renderer_info");
  const name = String(gl.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER));
  return /swiftshader|llvmpipe|software|basic render/i.test(name);
}

async function finished(gl: WebGL2RenderingContext) {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED)
    await new Promise((resume) => setTimeout(resume, 2));
  gl.deleteSync(fence);
}

export class Renderer {
  /** Without a graphics card, a picture takes several frames' time. */
  readonly isSlow: boolean;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly programs: ProgramInfo[];
  private readonly buffers = new Map<object, WebGLBuffer>();
  private readonly textures = new Map<object, WebGLTexture>();
  /** What each picture drew last. All else is freed. */
  private readonly drawn = new Map<HTMLCanvasElement, Pass[]>();
  private readonly blank: WebGLTexture;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.isSlow = drawsInSoftware(gl);
    this.programs = [triangles, rings].map((sources) => createProgramInfo(gl, sources));
    if (this.programs.some((program) => !program)) throw new Error("The shaders did not compile.");
    this.blank = createTexture(gl, { src: [0, 0, 0, 0] });
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    ATTRIBUTES.forEach((_, location) => gl.enableVertexAttribArray(location));
  }

  /** Fills an ordinary canvas, which keeps its picture whatever becomes of the context. Tells if it could. */
  draw(target: HTMLCanvasElement, width: number, height: number, passes: Pass[]): Promise<boolean> {
    const drawing = this.queue.then(() => this.drawNow(target, width, height, passes));
    this.queue = drawing.catch(() => {});
    return drawing;
  }

  private async drawNow(target: HTMLCanvasElement, width: number, height: number, passes: Pass[]) {
    const { gl } = this;
    if (gl.isContextLost()) return false;
    const { canvas } = gl;
    if (canvas.width < width) canvas.width = width;
    if (canvas.height < height) canvas.height = height;
    // A small graphics card may grant fewer pixels than were asked for.
    const [across, down] = [Math.min(width, gl.drawingBufferWidth), Math.min(height, gl.drawingBufferHeight)];
    gl.viewport(0, 0, across, down);
    gl.scissor(0, 0, across, down);
    gl.depthMask(true);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    for (const pass of passes) if (pass.vertices.length > 0) this.run(pass);
    // Copying an unfinished picture would hold up the page until it is finished.
    if (this.isSlow) await finished(gl);
    if (gl.isContextLost()) return false;

    const context = cleared(target, width, height);
    context.drawImage(canvas, 0, gl.drawingBufferHeight - down, across, down, 0, 0, width, height);
    if (target.isConnected) this.drawn.set(target, passes);
    this.tidy();
    return true;
  }

  forget(target: HTMLCanvasElement) {
    this.drawn.delete(target);
    this.tidy();
  }

  private run({ vertices, isRings, isInFront, depth, field, uniforms }: Pass) {
    const { gl } = this;
    const program = this.programs[isRings ? 1 : 0];
    gl.useProgram(program.program);
    this.bind(vertices);
    setUniforms(program, {
      ...uniforms,
      coefficients: field ? this.texture(field.coefficients, field.components, ROW) : this.blank,
      palette: field ? this.texture(field.colours, 4, 256) : this.blank,
    });
    gl.depthMask(depth === "solid");
    if (isInFront) gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.depthFunc(depth === "hidden" ? gl.GREATER : gl.LEQUAL);
    gl.drawArrays(isRings ? gl.POINTS : gl.TRIANGLES, 0, vertices.length / VERTEX_SIZE);
  }

  private bind(vertices: Float32Array) {
    const { gl, buffers } = this;
    const known = buffers.get(vertices);
    if (!known) buffers.set(vertices, gl.createBuffer());
    gl.bindBuffer(gl.ARRAY_BUFFER, buffers.get(vertices)!);
    if (!known) gl.bufferData(gl.ARRAY_BUFFER, vertices, gl.STATIC_DRAW);
    ATTRIBUTES.reduce((start, size, location) => {
      gl.vertexAttribPointer(location, size, gl.FLOAT, false, 4 * VERTEX_SIZE, 4 * start);
      return start + size;
    }, 0);
  }

  /** Coefficients with so many components, or the bytes of colours. */
  private texture(numbers: Float32Array | Uint8Array, channels: number, width: number): WebGLTexture {
    const { gl, textures } = this;
    let texture = textures.get(numbers);
    if (texture) return texture;
    const height = Math.ceil(numbers.length / (channels * width));
    const src = new (numbers instanceof Float32Array ? Float32Array : Uint8Array)(channels * width * height);
    src.set(numbers);
    const internalFormat = [gl.R32F, gl.RG32F, gl.RGB32F, gl.RGBA8][channels - 1];
    texture = createTexture(gl, { src, width, height, internalFormat, minMag: gl.NEAREST, auto: false });
    textures.set(numbers, texture);
    return texture;
  }

  private tidy() {
    const passes = [...this.drawn.values()].flat();
    const used = new Set<unknown>(
      passes.flatMap(({ vertices, field }) => [vertices, field?.coefficients, field?.colours]),
    );
    for (const [key, buffer] of this.buffers)
      if (!used.has(key) && this.buffers.delete(key)) this.gl.deleteBuffer(buffer);
    for (const [key, texture] of this.textures)
      if (!used.has(key) && this.textures.delete(key)) this.gl.deleteTexture(texture);
  }
}
