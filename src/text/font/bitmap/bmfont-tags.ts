/** A line of the text format, or an element of the XML format. Names are in lower case. */
export interface Tag {
  readonly name: string;
  readonly line: number;
  readonly attributes: ReadonlyMap<string, string>;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ENTITY = /&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-f]{1,6}));/gi;
// A value may be a lone quote, because exporters write letter=""" unescaped.
// A number may run into the next key, because Hiero leaves no space after a long one.
const TEXT_ATTRIBUTE =
  /(?<=[\s\d])([a-z]\w{0,31})\s*=[ \t]*(?:"("|[^"]*)"(?=\s|$)|([-+]?\d+(?=[a-z]+=)|\S*))/gi;
const XML_ATTRIBUTE = /\s+([\w:-]+)\s*=\s*(?:"("|[^"]*)"|'([^']*)')(?=[\s/>])/y;

export function* textTags(text: string): Generator<Tag> {
  let line = 0;
  for (const content of text.split('\n')) {
    line++;
    const name = /^\s*(\w+)/.exec(content)?.[1].toLowerCase();
    if (!name) continue;
    const attributes = new Map<string, string>();
    for (const [, key, quoted, bare] of content.matchAll(TEXT_ATTRIBUTE)) {
      attributes.set(key.toLowerCase(), quoted ?? bare);
    }
    yield { name, line, attributes };
  }
}

/** Not an XML parser: those refuse the bare `<`, `&` and `"` that exporters put in attributes. */
export function* xmlTags(text: string): Generator<Tag> {
  const opening = /\n|<(!--|\w+)/g;
  let line = 1;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const name = match[1];
    if (!name) {
      line++;
      continue;
    }
    let end = opening.lastIndex;
    if (name === '!--') {
      end = text.indexOf('-->', end);
      if (end < 0) return;
    } else {
      const attributes = new Map<string, string>();
      XML_ATTRIBUTE.lastIndex = end;
      for (let found = XML_ATTRIBUTE.exec(text); found; found = XML_ATTRIBUTE.exec(text)) {
        attributes.set(found[1].toLowerCase(), unescapeXml(found[2] ?? found[3]));
        end = XML_ATTRIBUTE.lastIndex;
      }
      yield { name: name.toLowerCase(), line, attributes };
    }
    for (let i = match.index; i < end; i++) if (text[i] === '\n') line++;
    opening.lastIndex = end;
  }
}

function unescapeXml(value: string): string {
  return value.replace(ENTITY, (whole, name: string | undefined, digits: string) => {
    if (name) return ENTITIES[name.toLowerCase()];
    const codePoint = Number(`0${digits}`);
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : whole;
  });
}
