import { MetaMapsError } from "@metamaps/core";
import { TooLong, type Transport } from "./transport.ts";
import { placeOf } from "./url.ts";

/** What we need of a `fetch`, spelled out so that our types ask for neither the DOM's nor Node's. */
export type Fetch = (
  url: string,
  init: {
    method: string;
    headers: Record<string, string>;
    body?: string;
    redirect: "manual";
    signal: AbortSignal;
  },
) => Promise<{
  readonly type?: string;
  readonly status: number;
  readonly headers: { forEach(visit: (value: string, name: string) => void): void };
  readonly body: unknown;
}>;

export function fetchTransport(fetch: Fetch): Transport {
  return {
    async send({ url, headers, body, proxy, maxBytes, signal }) {
      if (proxy)
        throw new MetaMapsError("invalid-source", "A proxy cannot be set for requests that go by `fetch`.", {
          path: ["proxy"],
          hint: "Leave it out, and give a `fetch` that uses the proxy.",
        });
      const method = body === undefined ? "GET" : "POST";
      const init = {
        method,
        headers,
        ...(body !== undefined && { body }),
        redirect: "manual" as const,
        signal,
      };
      const response = await fetch(url.href, init).catch((error: Error) =>
        // Node's fetch says only "fetch failed", and keeps the reason as the cause.
        Promise.reject(error.cause instanceof Error ? error.cause : error),
      );
      // A browser would follow it with our headers, wherever it leads.
      if (response.type === "opaqueredirect")
        throw new MetaMapsError(
          "bad-response",
          `${placeOf(url)} redirects, and a browser does not say where.`,
          {
            hint: "Give the URL that it redirects to.",
          },
        );
      const given: [string, string][] = [];
      response.headers.forEach((value, name) => void given.push([name.toLowerCase(), value]));
      const bytes = await bytesOf(response.body as Body, maxBytes);
      return { status: response.status, headers: Object.fromEntries(given), bytes };
    },
  };
}

type Body = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array> | null;

async function bytesOf(body: Body, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body && "getReader" in body ? chunksOf(body) : (body ?? [])) {
    size += chunk.length;
    if (size > maxBytes) throw new TooLong();
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  return bytes;
}

/** Safari cannot iterate over a stream. */
async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
