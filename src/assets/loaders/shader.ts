import type { Shader } from '../../gpu/shader';
import { MAX_SHADER_LENGTH, type StageText } from '../../gpu/shader-source';
import type { LoadContext } from '../load-context';
import type { AssetLoader } from '../loader';
import type { Loading } from '../loading';

/** Options of a shader asset, whose own file is the fragment stage. */
export interface ShaderAssetOptions {
  /** The file of the vertex stage. Without it the shader is a 2D one. */
  vertex?: string;
}

function* readStage(context: LoadContext, file: string): Loading<StageText> {
  return { file: context.resolve(file), code: yield* context.text(file, MAX_SHADER_LENGTH) };
}

export const shaderLoader: AssetLoader<Shader, ShaderAssetOptions> = {
  kind: 'shader',
  section: 'shaders',
  options: ['vertex'],
  *load(context) {
    const vertexFile = context.options.optional('vertex')?.string();
    const vertex = vertexFile === undefined ? undefined : yield* readStage(context, vertexFile);
    const fragment = yield* readStage(context, context.file);
    return context.graphics.compileShader({ vertex, fragment });
  },
  dispose: (shader) => shader.dispose(),
};
