import { MetaMapsError } from "@metamaps/core";
import pLimit, { type LimitFunction } from "p-limit";
import { host } from "#host";
import type { Call } from "./budget.ts";
import { checkOneAuthorization, withFreshHeaders } from "./credentials.ts";
import { exchange, PassingFault } from "./exchange.ts";
import { fetchTransport } from "./fetch.ts";
import { type Identity, identityOf } from "./identity.ts";
import { proxyFor, secretsOf } from "./proxy.ts";
import type { HttpResponse } from "./response.ts";
import { backOffMs, sleep, waitBeforeRetry } from "./retry.ts";
import { DEFAULTS, type HttpSettings } from "./settings.ts";
import type { Transport } from "./transport.ts";
import { placeOf, withParameter } from "./url.ts";

interface HttpRequest {
  readonly url: URL;
  /** With a body, the request is a POST of JSON. It must only read, since it may be sent again. */
  readonly body?: unknown;
  readonly headers?: Readonly<Record<string, string>> | undefined;
  /** For servers that tell of their rate limit in the body alone. */
  readonly isRateLimited?: (response: HttpResponse) => boolean;
}

const REDIRECTS = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 5;
const LONGEST_QUOTE = 300;

/** Requests to one source: its credentials, time-outs, retries and limits. */
export class HttpClient {
  /** The source's URL, without its user and password. */
  readonly url: URL;
  readonly #home: URL;
  #settings: HttpSettings;
  #asking: Promise<boolean> | undefined;
  readonly #inTurn: LimitFunction;
  readonly #transport: Transport;

  constructor(url: string, settings: HttpSettings) {
    const plain = url.replace(/^\w+\+/, "");
    if (!/^https?:\/\//i.test(plain) || !URL.canParse(plain)) {
      throw new MetaMapsError("invalid-source", "The source's URL is not a valid HTTP URL.", {
        path: ["url"],
        hint: "Write it as https://host/path.",
      });
    }
    checkOneAuthorization(settings, "invalid-source");
    this.#home = new URL(plain);
    this.url = Object.assign(new URL(plain), { username: "", password: "", hash: "" });
    this.#settings = settings;
    this.#transport = settings.fetch ? fetchTransport(settings.fetch) : host.transport();
    this.#inTurn = pLimit(settings.concurrency ?? DEFAULTS.concurrency);
  }

  /** Resolves to the last answer, whatever its status. */
  async send(request: HttpRequest, context: Call): Promise<HttpResponse> {
    const settings = this.#settings;
    const response = await this.#follow(request, context);
    const { onUnauthorized, getHeaders } = settings;
    if (response.status === 401 && !response.isAbroad && getHeaders)
      return this.#follow(request, context, true);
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

  close(): void {
    this.#transport.close?.();
  }

  async #follow(request: HttpRequest, call: Call, wereRefused = false): Promise<HttpResponse> {
    const settings = await withFreshHeaders(this.#settings, wereRefused);
    const identity = identityOf(settings, this.#home, call.credentials);
    let target = request.url;
    for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
      const response = await this.#inTurn(() => this.#persist({ ...request, url: target }, identity, call));
      const { location } = response.headers;
      if (!REDIRECTS.includes(response.status) || !location || !URL.canParse(location, target.href))
        return response;
      target = new URL(location, target);
    }
    throw new MetaMapsError(
      "bad-response",
      `${placeOf(request.url)} redirects more than ${MOST_REDIRECTS} times.`,
    );
  }

  /** It keeps its turn while it waits, so a server that asks for a pause gets one. */
  async #persist(request: HttpRequest, identity: Identity, call: Call): Promise<HttpResponse> {
    const { signal } = call;
    for (let attempt = 0; ; attempt++) {
      const mayRetry = attempt < (this.#settings.retries ?? DEFAULTS.retries);
      let wait: number | undefined = backOffMs(attempt);
      try {
        const response = await this.#sendOnce(request, identity, call);
        wait = waitBeforeRetry(response, attempt, request.isRateLimited?.(response) ?? false);
        if (wait === undefined || !mayRetry) return response;
      } catch (error) {
        if (!(error instanceof PassingFault)) throw error;
        if (!mayRetry) throw error.cause;
      }
      await sleep(wait ?? 0, signal);
    }
  }

  async #sendOnce(
    { url, body, headers: own }: HttpRequest,
    identity: Identity,
    { signal, budget }: Call,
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
    let target: URL = Object.assign(new URL(url), { username: "", password: "" });
    for (const [name, value] of [...target.searchParams])
      if (isAbroad && identity.secrets.includes(value)) target.searchParams.delete(name);
    if (!isAbroad)
      for (const [name, value] of Object.entries(identity.query)) target = withParameter(target, name, value);

    const proxy = proxyFor(url, this.#settings);
    const headers = { ...own, ...(!isAbroad && identity.headers) };
    const answer = await exchange(
      { url: target, headers, body, transport: this.#transport, proxy, timeout, maxBytes, budget },
      signal,
    );
    const secrets = [...identity.secrets, ...secretsOf(proxy)];
    return { ...answer, url, isAbroad, quote: (words) => quoted(words, secrets) };
  }

  /** The same host's move from HTTP to HTTPS stays at home. */
  #isHome({ origin }: URL): boolean {
    return origin === this.url.origin || (this.url.port === "" && origin === `https://${this.url.host}`);
  }
}

function quoted(words: string, secrets: readonly string[]): string {
  return secrets
    .reduce((text, secret) => text.replaceAll(secret, "…"), words)
    .replace(/\s+/g, " ")
    .slice(0, LONGEST_QUOTE);
}
