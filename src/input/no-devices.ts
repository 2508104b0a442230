import type { InputDevices } from '../../platform/sdl/input-devices';

/** What input has with no window: no events, and a clipboard of its own. */
export function noDevices(): InputDevices {
  let clipboard = '';
  return {
    read() {},
    readClipboard: () => clipboard,
    writeClipboard: (text) => void (clipboard = text),
    setTextInput() {},
    setCaret() {},
    setCursor() {},
    setRelativeMouse: () => true,
    moveMouse() {},
    rumble: () => false,
  };
}
