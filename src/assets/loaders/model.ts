import { messageOf } from '../../core/errors';
import { printable } from '../../core/printable';
import type { Image } from '../../image/image';
import { Model } from '../../scene3d/model';
import { DRAWN_MAPS } from '../../scene3d/obj-materials';
import type { ObjModelData } from '../../scene3d/obj/model-data';
import { FileWorker } from '../file-worker';
import type { AssetLoader } from '../loader';

const parser = new FileWorker<ObjModelData>('model-worker');

export const modelLoader: AssetLoader<Model> = {
  kind: 'model',
  section: 'models',
  *load(context) {
    const obj = yield* parser.read(context.file);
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
