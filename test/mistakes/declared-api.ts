import { readFileSync } from 'node:fs';
import * as main from 'inkframe';
import * as net from 'inkframe/net';
import * as physics from 'inkframe/physics';
import * as testing from 'inkframe/testing';

/** What the entry points export at run time, by name. */
export const EXPORTS = { ...main, ...physics, ...net, ...testing };

export interface Call {
  /** Such as `new Button`, `Graphics.text` or `startLobby`. */
  id: string;
  owner?: string;
  name: string;
  isStatic: boolean;
  parameters: { name: string; type: string }[];
}

/** The names of the members of each exported class, its inherited ones included. */
export const MEMBERS = new Map<string, Set<string>>();
/** The classes whose constructors are private. */
export const CLOSED = new Set<string>();
/** Every public constructor, method and function. */
export const CALLS: Call[] = [];

/** Splits at each `separator` that is outside all brackets. */
function split(text: string, separator: string) {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/=>|./gs)) {
    if ('([{<'.includes(token)) depth++;
    else if (')]}>'.includes(token)) depth--;
    if (token === separator && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

function readCall(signature: string, owner?: string) {
  const head = /^(static )?(\w+)(?:<[^(]*>)?\((.*)\)(?::[^]*)?$/s.exec(signature);
  if (!head) return;
  const [, isStatic, name] = head;
  const parameters = split(head[3], ',').map((parameter) => {
    const [name, ...type] = split(parameter, ':');
    return { name: name.replace('?', ''), type: type.join(': ') };
  });
  const id = name === 'constructor' ? `new ${owner}` : owner ? `${owner}.${name}` : name;
  CALLS.push({ id, owner, name, isStatic: Boolean(isStatic), parameters });
}

// CI keeps the report equal to the declarations, and reading it is far quicker than compiling them.
for (const entry of ['', '-physics', '-net', '-testing']) {
  const report = readFileSync(new URL(`../../api/inkframe${entry}.md`, import.meta.url), 'utf8');
  for (const [, signature] of report.matchAll(/^export function (.*?);\n\n/gms))
    readCall(signature);
  const classes = /^(?:export )?(?:abstract )?class (\w+).*? \{(?:\}|\n(.*?)^\})$/gms;
  for (const [, owner, body = ''] of report.matchAll(classes)) {
    if (body.includes('private constructor')) CLOSED.add(owner);
    const [own] = body.split('// From');
    for (const member of split(own, ';')) readCall(member, owner);
    const names = body.matchAll(/^ {2}(?:(?:protected|abstract|readonly|get|set) )*(\w+)/gm);
    MEMBERS.set(owner, new Set([...names].map(([, name]) => name)));
  }
}
