import { messageOf } from '../../core/errors';
import { printable } from '../../core/printable';
import type { Image } from '../../image/image';
import { Model } from '../../scene3d/model';
import { DRAWN_MAPS } from '../../scene3d/obj-materials';
import type { ObjModelData } from '../../scene3d/obj/model-data';
import { FileWorker } from '../file-worker';
import type { AssetLoader } from '../loader';
import type { ModelRequest } from '../model-worker';
import { chosenLibraries } from './material-library';

/** Options of a model asset. */
export interface ModelAssetOptions {
  /**
   * Material libraries, by the names that the OBJ file has for them. Each is a file, or the key of
   * an entry in a manifest's `mtls` section. Default: those beside the OBJ file.
   */
  mtls?: Readonly<Record<string, string | { file: string }>>;
}

const parser = new FileWorker<ObjModelData, ModelRequest>('model-worker');

export const modelLoader: AssetLoader<Model, ModelAssetOptions> = {
  kind: 'model',
  section: 'models',
  options: ['mtls'],
  *load(context) {
    const libraries = yield* chosenLibraries(context);
    const obj = yield* parser.read({ path: context.file, libraries });
    const warnings = [...obj.warnings];
    // Missing files are noted too, since making one mends the model.
    for (const library of obj.libraries) context.resolve(library);

    const maps = obj.materials.flatMap(({ maps }) =>
      DRAWN_MAPS.flatMap((name) => maps[name] ?? []),
    );
    const pictures = new Map<string, Image>();
    for (const { path, missing } of new Map(maps.map((map) => [map.path, map])).values()) {
      context.resolve(path);
      if (missing) continue;
      try {
        pictures.set(path, yield* context.image(path));
      } catch (error) {
        warnings.push(`A texture is left out. ${messageOf(error)}`);
      }
    }

    const model = Model.fromObj(context.graphics, obj, pictures);
    for (const warning of [...warnings, ...model.warnings]) console.warn(printable(warning));
    return model;
  },
  dispose: (model) => model.dispose(),
};
