import { Input } from '../../src/input';
import { UiScene } from '../../src/ui/ui-scene';
import { down, frame, plug, up } from '../support/input';

const CODES = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  menu: 'ContextMenu',
};
const codeOf = (key) =>
  CODES[key] ?? (key.length === 1 ? 'Key' : '') + key[0].toUpperCase() + key.slice(1);

export const mouse = (type, point, button = 'left') => ({
  type,
  button,
  clicks: 1,
  dx: 0,
  dy: 0,
  ...point,
});
export const middle = (node) => node.toWorld(node.width / 2, node.height / 2);

/** A scene with a column of widgets, and ways to send it a frame of input. */
export function stage(children, { size = [400, 400], ...options } = {}) {
  const layout = { direction: 'column', align: 'start', gap: 10, ...options.layout };
  const scene = new UiScene({ children, ...options, layout });
  scene.resize(size[0], size[1]);
  const input = new Input();
  const send = (...events) => {
    frame(input, ...events);
    scene.handleInput(input);
    scene.update(1 / 60);
  };
  send(plug(0));
  return {
    scene,
    input,
    send,
    keys: (...names) => names.forEach((key) => send(down(codeOf(key), key), up(codeOf(key), key))),
    pad: (...buttons) =>
      buttons.forEach((button) =>
        send({ type: 'controllerDown', id: 0, button }, { type: 'controllerUp', id: 0, button }),
      ),
    click: (point, button = 'left') =>
      send(mouse('mouseDown', point, button), mouse('mouseUp', point, button)),
    /** The texts of the labels that show. */
    texts: () => {
      const below = (node) =>
        node.visible ? [...(node.block ? [node.text] : []), ...node.children.flatMap(below)] : [];
      return below(scene);
    },
  };
}
