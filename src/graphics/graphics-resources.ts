import { reloadHook, rereadable } from '../core/reload-hook';
import { IndexBuffer, VertexBuffer } from '../gpu/buffers';
import type { Gpu } from '../gpu/gpu';
import type { IndexData } from '../gpu/indices';
import type { Mesh } from '../gpu/mesh';
import { RenderTarget, type RenderTargetOptions } from '../gpu/render-target';
import { Shader } from '../gpu/shader';
import {
  shaderFromFiles,
  shaderFromStrings,
  type ShaderSources,
  type ShaderText,
} from '../gpu/shader-source';
import { Texture, type TextureOptions } from '../gpu/texture';
import { VertexArray, type VertexArrayOptions } from '../gpu/vertex-array';
import { formatOf, type VertexData, type VertexLayout } from '../gpu/vertex-layout';
import type { Image } from '../image/image';
import type { IndexedImage } from '../image/indexed-image';
import { IndexedTexture } from './sprites/indexed-texture';

/** The part of `Graphics` that makes things on the GPU. */
export abstract class GraphicsResources {
  /** @internal */
  protected readonly gpu: Gpu;

  /** @internal */
  constructor(gpu: Gpu) {
    this.gpu = gpu;
  }

  /** Copies an image, of any format, to the GPU. An `alpha8` image is white, ready to be tinted. */
  createTexture(image: Image, options?: TextureOptions): Texture {
    const texture = Texture.fromImage(this.gpu, image, options);
    reloadHook.observer?.made(texture, image);
    return texture;
  }

  /** Copies an indexed image to the GPU, where `sprite` draws it through its palette. */
  createIndexedTexture(image: IndexedImage): IndexedTexture {
    return new IndexedTexture(this.gpu, image);
  }

  /** @internal A texture whose content is undefined until it is updated. */
  createBlankTexture(width: number, height: number, options: TextureOptions): Texture {
    return new Texture(this.gpu, width, height, options);
  }

  /** Makes a texture that `drawTo` can draw in. */
  createRenderTarget(width: number, height: number, options?: RenderTargetOptions): RenderTarget {
    return new RenderTarget(this.gpu, width, height, options);
  }

  /** Compiles a shader from strings of GLSL. */
  createShader(sources: ShaderSources): Shader {
    return this.compileShader(shaderFromStrings(sources));
  }

  /** Compiles a shader from files. */
  loadShader(paths: ShaderSources): Shader {
    const files = [paths?.vertex, paths?.fragment];
    const shader = this.compileShader(rereadable(files, () => shaderFromFiles(paths)));
    reloadHook.observer?.made(shader);
    return shader;
  }

  /** @internal */
  compileShader(text: ShaderText): Shader {
    return new Shader(this.gpu, text);
  }

  /** Copies vertices to the GPU. */
  createVertexBuffer(layout: VertexLayout, vertices: VertexData): VertexBuffer {
    return new VertexBuffer(this.gpu, formatOf(layout), vertices);
  }

  /** Copies indices to the GPU. */
  createIndexBuffer(indices: IndexData): IndexBuffer {
    return new IndexBuffer(this.gpu, indices);
  }

  /** Copies a mesh to the GPU, or joins buffers that are there. */
  createVertexArray(source: Mesh | VertexArrayOptions): VertexArray {
    return new VertexArray(this.gpu, source);
  }
}
