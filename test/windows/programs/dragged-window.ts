// Hosts a room, and lets a press of the mouse drag the window as its title bar would.
import { GameWindow } from 'inkframe';
import { WebSocketTransport } from 'inkframe/net';

const user32 = require('koffi').load('user32.dll');
const findWindow = user32.func('void *FindWindowA(const char *, const char *)');
const post = user32.func('int PostMessageA(void *, uint32_t, uintptr_t, intptr_t)');
const [WM_SYSCOMMAND, MOVE_BY_CAPTION] = [0x112, 0xf012];

const window = new GameWindow({ title: 'Dragged', width: 200, height: 200 });
const transport = new WebSocketTransport(process.env.LOBBY_URL!);
let heldFor = 0;
let dragged = false;
let frames = 0;
let last = 0;

void window.run(() => {
  if (++frames === 10) transport.host();
  if (transport.poll()?.type === 'open') console.log('In the room');
  if (dragged) heldFor = Math.max(heldFor, performance.now() - last);
  last = performance.now();
  if (window.input.mouse.wasPressed() && !dragged) {
    post(findWindow(null, 'Dragged'), WM_SYSCOMMAND, MOVE_BY_CAPTION, 0);
    console.log('Dragging');
    dragged = true;
  }
  if (window.input.mouse.wasPressed('right')) {
    console.log(JSON.stringify({ heldFor, state: transport.state }));
    transport.close();
    window.dispose();
  }
});
