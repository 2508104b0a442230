import { invalid } from '../core/validate';
import { CODE_PAGES, decodeBytes } from '../text/code-pages';
import { CodePage, ErrorCode, ObjectType } from './enums';
import { Owned, resolver } from './objects';
import type { AnsiString } from './structures';

export const contexts = new Set<ContextObject>();

export class ContextObject extends Owned<ObjectType.ObjTypeContext> {
  codePage = CodePage.UTF8;
  defaultChar = '?';

  constructor() {
    super(ObjectType.ObjTypeContext, undefined);
    contexts.add(this);
  }

  decode(text: AnsiString): string {
    if (typeof text === 'string') return text;
    if (!(text instanceof Uint8Array)) throw invalid('An AnsiString', 'bytes or a string', text);
    const end = text.indexOf(0);
    return decodeBytes(
      end < 0 ? text : text.subarray(0, end),
      CODE_PAGES[this.codePage],
      this.defaultChar,
    );
  }

  protected override release(): void {
    contexts.delete(this);
  }
}

export const contextOf = resolver(ContextObject, 'context', ErrorCode.ErrInvalidContextHandle);
