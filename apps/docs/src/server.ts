import { existsSync, readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { join } from "node:path";
import sirv from "sirv";

/** Serves a built site as GitHub Pages does: with no special headers, a slash after a folder, and its own 404 page. */
export function serveSite(site: string): RequestListener {
  const files = sirv(site, {
    dev: true,
    onNoMatch(_request, response) {
      const page = join(site, "404.html");
      response.writeHead(404, { "Content-Type": "text/html;charset=utf-8" });
      // It is missing while the site is being rebuilt.
      response.end(existsSync(page) ? readFileSync(page) : "Not found");
    },
  });
  return (request, response) => {
    const [, folder, name] = /^((?:\/[\w-]+)*\/([\w-]+))(?:\?|$)/.exec(request.url!) ?? [];
    if (folder && existsSync(join(site, folder, "index.html"))) response.writeHead(301, { Location: `${name}/` }).end();
    else files(request, response);
  };
}
