import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { ROOT } from "../../scripts/shell.js";

export const DIST = join(ROOT, "dist");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/**
 * A plain static host on loopback: no charset, no CORS, and no knowledge of wasm.
 * `pages` maps more paths to a body, or to { body, headers }.
 */
export async function serve({ folder = DIST, base = "/", pages = {} } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    requests.push(pathname);
    const file = pathname.startsWith(base) ? pathname.slice(base.length) || "index.html" : "";
    const page = pages[pathname];
    const body = page?.body ?? page ?? (await readFile(join(folder, file)).catch(() => null));
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    const status = pathname === "/favicon.ico" ? 204 : body === null ? 404 : 200;
    // A cached script is compiled once for all the pages of a tab. A test may change its own pages.
    const caching = !page && status === 200 && { "cache-control": "max-age=3600" };
    response.writeHead(status, { "content-type": type, ...caching, ...page?.headers }).end(body ?? undefined);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return { url: `http://127.0.0.1:${server.address().port}${base}`, pages, requests };
}
