import { bindLibrary, loadFfi, type Pointer } from '../ffi';

export const XLIB = 'libX11.so.6';

/** The part of Xlib that makes up for what SDL does not know. Windows and atoms are numbers. */
export interface Xlib {
  openDisplay(name: null): Pointer;
  closeDisplay(display: Pointer): number;
  resources(display: Pointer): string | null;
  setErrorHandler(handler: Pointer): Pointer;
  rootWindow(display: Pointer): number;
  atom(display: Pointer, name: string, onlyIfExists: 0): number;
  flush(display: Pointer): number;
  free(memory: Pointer): number;
  windowAttributes(display: Pointer, window: number, attributes: Int32Array): number;
  translate(display: Pointer, from: number, to: number, ...point: (number | object)[]): number;
  getProperty(display: Pointer, window: number, ...request: (number | object)[]): number;
  changeProperty(display: Pointer, window: number, ...change: (number | Buffer)[]): number;
  sendEvent(display: Pointer, window: number, propagate: 0, mask: number, event: object): number;
  createWindow(display: Pointer, parent: number, ...geometryAndColours: number[]): number;
  moveResize(display: Pointer, window: number, ...bounds: number[]): number;
  destroyWindow(display: Pointer, window: number): number;
  selectInput(display: Pointer, window: number, mask: number): number;
  takeEvent(display: Pointer, window: number, type: number, event: Buffer): number;
  selectionOwner(display: Pointer, selection: number): number;
  convertSelection(display: Pointer, selection: number, ...request: number[]): number;
}

let bound: Xlib | undefined;

/** `undefined` where Xlib goes by another name. Nothing here is needed to draw. */
export function xlib(): Xlib | undefined {
  try {
    return (bound ??= bindLibrary<Xlib>(XLIB, {
      openDisplay: 'void *XOpenDisplay(const char *)',
      closeDisplay: 'int XCloseDisplay(void *)',
      resources: 'const char *XResourceManagerString(void *)',
      setErrorHandler: 'void *XSetErrorHandler(void *)',
      rootWindow: 'long XDefaultRootWindow(void *)',
      atom: 'long XInternAtom(void *, const char *, int)',
      flush: 'int XFlush(void *)',
      free: 'int XFree(void *)',
      windowAttributes: 'int XGetWindowAttributes(void *, long, void *)',
      translate: 'int XTranslateCoordinates(void *, long, long, int, int, void *, void *, void *)',
      getProperty:
        'int XGetWindowProperty(void *, long, long, long, long, int, long, ' +
        'void *, void *, void *, void *, void *)',
      changeProperty: 'int XChangeProperty(void *, long, long, long, int, int, void *, int)',
      sendEvent: 'int XSendEvent(void *, long, int, long, void *)',
      createWindow: 'long XCreateSimpleWindow(void *, long, int, int, int, int, int, long, long)',
      moveResize: 'int XMoveResizeWindow(void *, long, int, int, int, int)',
      destroyWindow: 'int XDestroyWindow(void *, long)',
      selectInput: 'int XSelectInput(void *, long, long)',
      takeEvent: 'int XCheckTypedWindowEvent(void *, long, int, void *)',
      selectionOwner: 'long XGetSelectionOwner(void *, long)',
      convertSelection: 'int XConvertSelection(void *, long, long, long, long, long)',
    }));
  } catch {
    return undefined;
  }
}

/** The size of an `XEvent`. */
export const X_EVENT_BYTES = 192;

/** In units of four bytes: more than any property holds. */
const WHOLE_PROPERTY = 0x1fffffff;

/** A connection to an X server. */
export class XConnection {
  readonly root: number;

  constructor(
    readonly x: Xlib,
    readonly display: Pointer,
  ) {
    this.root = x.rootWindow(display);
  }

  atom(name: string): number {
    return this.x.atom(this.display, name, 0);
  }

  /** The `type` of a missing property is 0. Xlib widens each item of 32 bits to 8 bytes. */
  readProperty(window: number, name: string, remove = false): { type: number; data: Buffer } {
    const out = Array.from({ length: 5 }, () => Buffer.alloc(8));
    const request = [this.atom(name), 0, WHOLE_PROPERTY, Number(remove), 0];
    this.x.getProperty(this.display, window, ...request, ...out);
    const [type, format, count] = out.map((value) => value.readUInt32LE());
    const memory = loadFfi().decode(out[4], 'void *') as Pointer;
    const length = memory ? count * (format === 32 ? 8 : format / 8) : 0;
    const bytes = length > 0 ? (loadFfi().decode(memory, 'uint8_t', length) as Uint8Array) : [];
    if (memory) this.x.free(memory);
    return { type, data: Buffer.from(bytes) };
  }
}
