import { Agent as HttpAgent } from "node:http";
import { Agent as HttpsAgent } from "node:https";
import { setTimeout as sleep } from "node:timers/promises";
import { type CallContext, MetaMapsError } from "@metamaps/core";
import pLimit, { type LimitFunction } from "p-limit";
import { type Identity, identityOf } from "./identity.ts";
import { proxyFor } from "./proxy.ts";
import { type HttpResponse, placeOf } from "./response.ts";
import { DEFAULTS, type HttpSettings } from "./settings.ts";

export type { HttpResponse };

export interface HttpRequest {
  readonly url: URL;
  /** With a body, the request is a POST of JSON. It must only read, since it may be sent again. */
  readonly body?: unknown;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 5;
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
const PASSING_FAULTS = ["ECONNRESET", "EPIPE", "EAI_AGAIN", "ERR_BAD_RESPONSE"];
const FIRST_BACK_OFF_MS = 200;
const LONGEST_WAIT_MS = 120_000;
const LONGEST_QUOTE = 300;

/** Requests to one source: its credentials, time-outs, retries and limits. */
export class HttpClient {
  /** The source's URL, without its user and password. */
  readonly url: URL;
  readonly #home: URL;
  #settings: HttpSettings;
  #asking: Promise<boolean> | undefined;
  readonly #inTurn: LimitFunction;
  readonly #agents = {
    httpAgent: new HttpAgent({ keepAlive: true }),
    httpsAgent: new HttpsAgent({ keepAlive: true }),
  };

  constructor(url: string, settings: HttpSettings) {
    const plain = url.replace(/^\w+\+/, "");
    if (!/^https?:\/\//i.test(plain) || !URL.canParse(plain)) {
      throw new MetaMapsError("invalid-source", "The source's URL is not a valid HTTP URL.", {
        path: ["url"],
        hint: "Write it as https://host/path.",
      });
    }
    this.#home = new URL(plain);
    this.url = Object.assign(new URL(plain), { username: "", password: "", hash: "" });
    this.#settings = settings;
    this.#inTurn = pLimit(settings.concurrency ?? DEFAULTS.concurrency);
  }

  /** Resolves to the last answer, whatever its status. */
  async send(request: HttpRequest, context: CallContext): Promise<HttpResponse> {
    const settings = this.#settings;
    const response = await this.#follow(request, context);
    const { onUnauthorized } = settings;
    if (response.status !== 401 || response.isAbroad || !onUnauthorized || context.credentials)
      return response;
    this.#asking ??= onUnauthorized(this.url.origin).then((given) => {
      if (given)
        this.#settings = {
          ...settings,
          headers: { ...settings.headers, ...given },
          onUnauthorized: undefined,
        };
      return given !== undefined;
    });
    return (await this.#asking) ? this.#follow(request, context) : response;
  }

  async #follow({ url, body }: HttpRequest, { signal, credentials }: CallContext): Promise<HttpResponse> {
    const identity = identityOf(this.#settings, this.#home, credentials);
    let target = url;
    for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
      const request = { url: target, body };
      const response = await this.#inTurn(() => this.#persist(request, identity, signal));
      const { location } = response.headers;
      if (!REDIRECTS.includes(response.status) || !location || !URL.canParse(location, target.href))
        return response;
      target = new URL(location, target);
    }
    throw new MetaMapsError("bad-response", `${placeOf(url)} redirects more than ${MOST_REDIRECTS} times.`);
  }

  close(): void {
    for (const agent of Object.values(this.#agents)) agent.destroy();
  }

  /** It keeps its turn while it waits, so a server that asks for a pause gets one. */
  async #persist(request: HttpRequest, identity: Identity, signal?: AbortSignal): Promise<HttpResponse> {
    for (let attempt = 0; ; attempt++) {
      const mayRetry = attempt < (this.#settings.retries ?? DEFAULTS.retries);
      let wait = FIRST_BACK_OFF_MS * 2 ** attempt * (1 + Math.random() / 2);
      try {
        const response = await this.#sendOnce(request, identity, signal);
        const asked = retryAfterMs(response.headers["retry-after"]);
        const isPassing =
          PASSING_STATUSES.includes(response.status) || (response.status === 403 && asked !== undefined);
        wait = asked ?? wait;
        if (!isPassing || !mayRetry || wait > LONGEST_WAIT_MS) return response;
      } catch (error) {
        if (!(error instanceof PassingFault)) throw error;
        if (!mayRetry) throw error.cause;
      }
      await sleep(wait, undefined, { signal });
    }
  }

  async #sendOnce(
    { url, body }: HttpRequest,
    identity: Identity,
    signal?: AbortSignal,
  ): Promise<HttpResponse> {
    signal?.throwIfAborted();
    if (!/^https?:$/.test(url.protocol))
      throw new MetaMapsError(
        "bad-response",
        `The server points to a "${url.protocol}" URL, which we do not follow.`,
      );
    this.#settings.onRequest?.(url);
    const { timeout = DEFAULTS.timeout, maxBytes = DEFAULTS.maxBytes } = this.#settings;
    const isAbroad = !this.#isHome(url);
    const target = Object.assign(new URL(url), { username: "", password: "" });
    for (const [name, value] of [...target.searchParams])
      if (isAbroad && identity.secrets.includes(value)) target.searchParams.delete(name);
    if (!isAbroad)
      for (const [name, value] of Object.entries(identity.query)) target.searchParams.set(name, value);

    const proxy = proxyFor(url, this.#settings);
    const { default: axios } = await import("axios");
    // Axios's own time-out is for silence only, and a server may trickle for ever.
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const timer = setTimeout(abort, timeout * 1000);
    signal?.addEventListener("abort", abort);
    try {
      signal?.throwIfAborted();
      // An instance of our own is out of reach of a host's defaults and interceptors.
      const { status, headers, data } = await new axios.Axios({}).request<Buffer>({
        ...this.#agents,
        adapter: "http",
        url: target.href,
        method: body === undefined ? "GET" : "POST",
        data: body === undefined ? undefined : JSON.stringify(body),
        headers: {
          accept: "application/json, */*;q=0.1",
          "user-agent": "metamaps",
          ...(body !== undefined && { "content-type": "application/json" }),
          ...(!isAbroad && identity.headers),
        },
        responseType: "arraybuffer",
        maxRedirects: 0,
        maxContentLength: maxBytes,
        proxy,
        signal: stop.signal,
      });
      const quote = (words: string): string =>
        identity.secrets
          .reduce((text, secret) => text.replaceAll(secret, "…"), words)
          .replace(/\s+/g, " ")
          .slice(0, LONGEST_QUOTE);
      const plainHeaders = Object.fromEntries(
        Object.entries(headers).map(([name, value]) => [name, String(value)]),
      );
      return {
        url,
        status,
        headers: plainHeaders,
        text: textOf(data, plainHeaders["content-type"]),
        isAbroad,
        quote,
      };
    } catch (error) {
      signal?.throwIfAborted();
      throw failureOf(error, placeOf(url), stop.signal.aborted ? timeout : undefined, maxBytes);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  }

  /** The same host's move from HTTP to HTTPS stays at home. */
  #isHome({ origin }: URL): boolean {
    return origin === this.url.origin || (this.url.port === "" && origin === `https://${this.url.host}`);
  }
}

class PassingFault extends Error {}

/** Axios's error holds the request's headers, so it is never kept as a cause. */
function failureOf(error: unknown, place: string, timeout: number | undefined, maxBytes: number): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  if (timeout !== undefined) {
    return new MetaMapsError("timeout", `${place} did not answer within ${timeout} s.`, {
      hint: "Raise --timeout, or lower `pageSize`.",
    });
  }
  if (message.includes("maxContentLength")) {
    return new MetaMapsError("too-large", `${place} answered with more than ${maxBytes} bytes.`, {
      hint: "Lower `pageSize`, or raise `maxBytes`.",
    });
  }
  const cause = new MetaMapsError("connection-failed", `Could not read ${place}: ${message || code}.`, {
    hint: /CERT|SIGNATURE/.test(code)
      ? "To trust a private authority, name its certificate in NODE_EXTRA_CA_CERTS."
      : "Check the URL, and that the server is running.",
  });
  return PASSING_FAULTS.includes(code) ? new PassingFault("", { cause }) : cause;
}

function textOf(bytes: Buffer, contentType = ""): string {
  const isLatin = /charset="?(iso-8859-1|latin-?1|windows-1252)/i.test(contentType);
  return new TextDecoder(isLatin ? "latin1" : "utf-8").decode(bytes);
}

function retryAfterMs(header: string | undefined): number | undefined {
  const wait = /^[\d.]+$/.test(header ?? "") ? Number(header) * 1000 : Date.parse(header ?? "") - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}
