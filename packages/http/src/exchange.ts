import { MetaMapsError } from "@metamaps/core";
import type { Budget } from "./budget.ts";
import type { HttpResponse } from "./response.ts";
import { type ProxyServer, TooLong, type Transport } from "./transport.ts";
import { placeOf } from "./url.ts";

/** One request, with all that it carries. */
interface Exchange {
  readonly url: URL;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: unknown;
  readonly transport: Transport;
  readonly proxy: ProxyServer | false;
  readonly timeout: number;
  readonly maxBytes: number;
  readonly budget: Budget | undefined;
}

/** A failure that may not come again. Its cause is the error to report if it does. */
export class PassingFault extends Error {}

const PASSING_FAULTS = ["ECONNRESET", "EPIPE", "EAI_AGAIN", "ERR_BAD_RESPONSE", "UND_ERR_SOCKET"];

/** Sends a request once, and follows no redirect. */
export async function exchange(
  request: Exchange,
  signal: AbortSignal | undefined,
): Promise<Pick<HttpResponse, "status" | "headers" | "text">> {
  const { url, headers, body, transport, proxy, timeout, maxBytes, budget } = request;
  const room = Math.min(maxBytes, budget?.ask() ?? maxBytes);
  // The time-out is for the whole answer, since a server may trickle for ever.
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const timer = setTimeout(abort, timeout * 1000);
  // A host's own `fetch` or executor may pay no heed to the signal.
  const stopped = new Promise<never>((_, reject) => stop.signal.addEventListener("abort", reject));
  signal?.addEventListener("abort", abort);
  try {
    signal?.throwIfAborted();
    const sending = transport.send({
      url,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        accept: "application/json, */*;q=0.1",
        ...(body !== undefined && { "content-type": "application/json" }),
        ...headers,
      },
      proxy,
      maxBytes: room,
      signal: stop.signal,
    });
    const { status, headers: given, bytes } = await Promise.race([sending, stopped]);
    budget?.receive(bytes.length);
    return { status, headers: given, text: textOf(bytes, given["content-type"]) };
  } catch (error) {
    signal?.throwIfAborted();
    if (budget && room < maxBytes && error instanceof TooLong) throw budget.outOfBytes();
    if (error instanceof TooLong) budget?.receive(room);
    throw error instanceof MetaMapsError ? error : failureOf(error, request, stop.signal.aborted);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

/** Axios's error holds the request's headers, so it is never kept as a cause. */
function failureOf(error: unknown, { url, proxy, timeout, maxBytes }: Exchange, isLate: boolean): Error {
  const { code = "", message } = Object(error) as { code?: string; message?: string };
  const place = placeOf(url) + (proxy ? " (through the proxy)" : "");
  if (isLate) {
    return new MetaMapsError("timeout", `${place} did not answer within ${timeout} s.`, {
      hint: "Raise the setting `timeout`, or lower `pageSize`.",
    });
  }
  if (error instanceof TooLong) {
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

function textOf(bytes: Uint8Array, contentType = ""): string {
  const isLatin = /charset="?(iso-8859-1|latin-?1|windows-1252)/i.test(contentType);
  return new TextDecoder(isLatin ? "latin1" : "utf-8").decode(bytes);
}
