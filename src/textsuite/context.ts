import { CODE_PAGES } from '../text/code-pages';
import { answer, attempt, status } from './calls';
import { ContextObject, contextOf } from './context-object';
import { checkWideChar, fromEnum } from './conversions';
import type { CodePage, ErrorCode } from './enums';
import type { ContextHandle } from './handles';
import type { AnsiString, Out, WideChar, WideString } from './structures';

/** A context, which owns the objects made with it. */
export function ltsContextCreate(): ContextHandle | null {
  return attempt(null, () => new ContextObject().handle);
}

/** The code page. It starts as `UTF8`. */
export function ltsContextGetCodePage(
  context: ContextHandle | null,
  out: Out<CodePage>,
): ErrorCode {
  return answer(out, () => contextOf(context).codePage);
}

/** What stands in for unmapped bytes and missing glyphs. It starts as `?`. */
export function ltsContextGetDefaultChar(
  context: ContextHandle | null,
  out: Out<WideChar>,
): ErrorCode {
  return answer(out, () => contextOf(context).defaultChar.codePointAt(0) as number);
}

/** Sets how bytes are read from now on. */
export function ltsContextSetCodePage(context: ContextHandle | null, value: CodePage): ErrorCode {
  return status(() => {
    const object = contextOf(context);
    fromEnum('CodePage', value, CODE_PAGES);
    object.codePage = value;
  });
}

/** Sets the default character, also for the fonts that exist. */
export function ltsContextSetDefaultChar(
  context: ContextHandle | null,
  value: WideChar,
): ErrorCode {
  return status(() => {
    contextOf(context).defaultChar = String.fromCodePoint(checkWideChar('The default char', value));
  });
}

/** Decodes bytes in the context's code page. */
export function ltsContextAnsiToWide(
  context: ContextHandle | null,
  text: AnsiString,
): WideString | null {
  return attempt(null, () => contextOf(context).decode(text));
}

/** Destroys a context and all that it owns. */
export function ltsContextDestroy(context: ContextHandle | null): ErrorCode {
  return status(() => contextOf(context).destroy());
}
