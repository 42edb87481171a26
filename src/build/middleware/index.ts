// `sasskit/middleware`: compiles stylesheets on request, for Express, Connect and `node:http`.
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { LegacyException } from "sasskit";
import { messageCss } from "../message-css.ts";
import { checkOptions, log, type MiddlewareOptions } from "./options.ts";
import { Routes } from "./routes.ts";
import { type Content, Stylesheets } from "./stylesheets.ts";

export type { MiddlewareOptions };

type Next = (error?: unknown) => void;

/** Without `next`, it answers 404 to what is not its own, and 500 to a failure that it may not show. */
export type Middleware = (request: IncomingMessage, response: ServerResponse, next?: Next) => void;

const CSS = "text/css; charset=utf-8";
const JSON_TYPE = "application/json; charset=utf-8";

/** A string stands for `{ src }`. */
export default function middleware(options: MiddlewareOptions | string): Middleware {
  const handler = new Handler(checkOptions(options));
  return (request, response, next = (error) => refuse(response, error)) => {
    handler.answer(request, response).then((isAnswered) => isAnswered || next(), next);
  };
}

class Handler {
  private readonly routes: Routes;
  private readonly stylesheets: Stylesheets;

  constructor(private readonly options: MiddlewareOptions) {
    this.routes = new Routes(options);
    this.stylesheets = new Stylesheets(options, this.routes);
  }

  /** False leaves the request to the next handler. */
  async answer(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
    const { options } = this;
    const route = request.method === "GET" || request.method === "HEAD" ? this.routes.find(request.url ?? "") : null;
    if (route === null || (route.wantsMap && !options.sourceMap)) return false;

    let content: Content | null;
    try {
      const { css, map } = await this.stylesheets.get(route);
      content = route.wantsMap ? map : css;
    } catch (error) {
      const message = this.report(error as LegacyException, route.source);
      if (route.wantsMap || !(options.errorCss ?? process.env.NODE_ENV !== "production")) throw error;
      // A browser applies a stylesheet only if its status is a success.
      send(response, Buffer.from(messageCss(message)), { "Content-Type": CSS, "Cache-Control": "no-store" });
      return true;
    }
    if (content === null || options.response === false) return false;

    const headers = { ETag: content.etag, "Cache-Control": `max-age=${options.maxAge ?? 0}` };
    if (hasCopy(request, content)) response.writeHead(304, headers).end();
    else send(response, content.bytes, { ...headers, "Content-Type": route.wantsMap ? JSON_TYPE : CSS });
    return true;
  }

  private report(error: LegacyException, source: string): string {
    const { options } = this;
    const message = error.formatted ?? `Error: ${error.message}`;
    if (options.beepOnError) process.stderr.write("\x07");
    log(options, "error", "error", source, message);
    options.error?.(error);
    return message;
  }
}

function hasCopy(request: IncomingMessage, { etag }: Content): boolean {
  const tags = request.headers["if-none-match"]?.split(",") ?? [];
  return tags.some((tag) => ["*", etag, `W/${etag}`].includes(tag.trim()));
}

/** Node leaves the body out of an answer to HEAD. */
function send(response: ServerResponse, body: Buffer, headers: OutgoingHttpHeaders): void {
  response.writeHead(200, { ...headers, "Content-Length": body.length, "X-Content-Type-Options": "nosniff" });
  response.end(body);
}

function refuse(response: ServerResponse, error: unknown): void {
  if (!response.headersSent) response.writeHead(error === undefined ? 404 : 500);
  response.end();
}
