import { existsSync } from 'node:fs';
import { unescape } from 'node:querystring';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readFile } from '../core/files';

const MAX_FILE_BYTES = 2 ** 30;

type Resource = string | URL | Request;

/** A path becomes a `file:` URL. A scheme has two letters or more, unlike a drive of Windows. */
function withScheme(resource: Resource): Resource {
  if (typeof resource !== 'string' || /^[a-z][a-z\d+.-]+:/i.test(resource)) return resource;
  // A model names its files as URLs, so their spaces may be escaped.
  const path = existsSync(resource) ? resource : unescape(resource.replace(/[?#].*/, ''));
  return pathToFileURL(path).href;
}

/** A `fetch` and a `Request` that take paths and `file:` URLs, and leave the rest to Node's. */
export function localFetch(): { fetch: typeof fetch; Request: typeof Request } {
  const { fetch: nodeFetch, Request: NodeRequest } = globalThis;
  return {
    // A proxy, so that `instanceof Request` stays true of every request.
    Request: new Proxy(NodeRequest, {
      construct: (target, [resource, options], newTarget) =>
        Reflect.construct(target, [withScheme(resource), options], newTarget),
    }),
    async fetch(resource, options): Promise<Response> {
      const located = withScheme(resource);
      const url = located instanceof NodeRequest ? located.url : String(located);
      if (!url.startsWith('file:')) return nodeFetch(located, options);
      const bytes = readFile('file', fileURLToPath(url), MAX_FILE_BYTES);
      return new Response(bytes as Uint8Array<ArrayBuffer>, {
        headers: { 'Content-Length': String(bytes.length) },
      });
    },
  };
}
