import type { Agent as HttpAgent } from "node:http";
import { type AgentOptions, Agent as HttpsAgent } from "node:https";
import type { SocketConstructorOpts } from "node:net";
import { MetaMapsError } from "@metamaps/core";
import type { AxiosProxyConfig } from "axios";
import type { Budget } from "./budget.ts";
import { type HttpResponse, PROXY_HINT } from "./response.ts";
import { placeOf } from "./url.ts";

/** One request, with all that it carries. */
interface Exchange {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: unknown;
  readonly agents: { readonly httpAgent: HttpAgent; readonly httpsAgent: HttpsAgent };
  readonly proxy: AxiosProxyConfig | false;
  readonly timeout: number;
  readonly maxBytes: number;
  readonly budget: Budget | undefined;
}

/** A failure that may not come again. Its cause is the error to report if it does. */
export class PassingFault extends Error {}

const PASSING_FAULTS = ["ECONNRESET", "EPIPE", "EAI_AGAIN", "ERR_BAD_RESPONSE"];

/** Sends a request once, and follows no redirect. */
export async function exchange(
  request: Exchange,
  signal: AbortSignal | undefined,
): Promise<Pick<HttpResponse, "status" | "headers" | "text">> {
  const { url, headers, body, agents, proxy, timeout, maxBytes, budget } = request;
  const room = Math.min(maxBytes, budget?.ask() ?? maxBytes);
  const { default: axios } = await import("axios");
  const isTunnelled = proxy !== false && url.protocol === "https:";
  // Axios's own time-out is for silence only, and a server may trickle for ever.
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, timeout * 1000);
  // A socket that still waits for its tunnel belongs to no request yet, so only a signal of its own closes it.
  const socketOptions: AgentOptions & SocketConstructorOpts = { signal: stop.signal };
  signal?.addEventListener("abort", abort);
  try {
    signal?.throwIfAborted();
    // An instance of our own is out of reach of a host's defaults and interceptors.
    const answer = await new axios.Axios({}).request<Buffer>({
      ...agents,
      ...(isTunnelled && { httpsAgent: new HttpsAgent(socketOptions) }),
      adapter: "http",
      url: url.href,
      method: body === undefined ? "GET" : "POST",
      data: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        accept: "application/json, */*;q=0.1",
        "user-agent": "metamaps",
        ...(body !== undefined && { "content-type": "application/json" }),
        ...headers,
      },
      responseType: "arraybuffer",
      maxRedirects: 0,
      maxContentLength: room,
      proxy,
      signal: stop.signal,
    });
    // Axios hands on a proxy's own answer to CONNECT as if the server had given it.
    if (isTunnelled && !answer.request.socket?.encrypted) throw refusalByProxy(url, answer.status);
    budget?.receive(answer.data.length);
    const given = Object.fromEntries(
      Object.entries(answer.headers).map(([name, value]) => [name, String(value)]),
    );
    return { status: answer.status, headers: given, text: textOf(answer.data, given["content-type"]) };
  } catch (error) {
    signal?.throwIfAborted();
    if (budget && room < maxBytes && isTooLong(error)) throw budget.outOfBytes();
    if (isTooLong(error)) budget?.receive(room);
    throw error instanceof MetaMapsError ? error : failureOf(error, request, stop.signal.aborted);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

function refusalByProxy({ host }: URL, status: number): MetaMapsError {
  const message = `The proxy answered ${status} when it was asked to connect to ${host}.`;
  return status === 407
    ? new MetaMapsError("authentication-failed", message, { hint: PROXY_HINT })
    : new MetaMapsError("connection-failed", message, { hint: "Check that the proxy may reach that host." });
}

/** Axios's error holds the request's headers, so it is never kept as a cause. */
function failureOf(error: unknown, { url, proxy, timeout, maxBytes }: Exchange, isLate: boolean): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  const place = placeOf(url) + (proxy ? " (through the proxy)" : "");
  if (isLate) {
    return new MetaMapsError("timeout", `${place} did not answer within ${timeout} s.`, {
      hint: "Raise --timeout, or lower `pageSize`.",
    });
  }
  if (isTooLong(error)) {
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

function isTooLong(error: unknown): boolean {
  return error instanceof Error && error.message.includes("maxContentLength");
}

function textOf(bytes: Buffer, contentType = ""): string {
  const isLatin = /charset="?(iso-8859-1|latin-?1|windows-1252)/i.test(contentType);
  return new TextDecoder(isLatin ? "latin1" : "utf-8").decode(bytes);
}
