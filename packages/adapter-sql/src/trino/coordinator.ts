import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { Agent as TlsAgent } from "node:https";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { MetaMapsError } from "@metamaps/core";
import { type Address, parseAddress } from "../connect/address.ts";
import { codeOf, connectionFailed, signInRefused } from "../connect/errors.ts";
import { invalidUrl, type Vocabulary } from "../connect/parameters.ts";
import { modeOf } from "../connect/tls.ts";
import { SQL_KINDS } from "../kinds.ts";
import type { SqlSettings } from "../settings.ts";

const ENGINE = "Trino";
const TLS_PORT = 443;
const VOCABULARY: Vocabulary = {
  port: SQL_KINDS.trino.port,
  honoured: ["accessToken", "SSLVerification", "source", "clientTags"],
  harmless: ["timezone", "disableCompression"],
  limited: {},
  variables: SQL_KINDS.trino.secretVariables,
};
/** The protocol asks a client to try these again. */
const BUSY = [429, 502, 503, 504];
const MOST_TRIES = 8;
const FIRST_PAUSE_MS = 50;
const LARGEST_PAGE_BYTES = 2 ** 28;

/** HTTP to one coordinator, signed in and in one catalog. */
export class Coordinator {
  readonly #address: Address;
  readonly #headers: Record<string, string>;
  readonly #agent: Agent;
  readonly #hasToken: boolean;

  constructor(settings: SqlSettings) {
    const given = parseAddress(settings, VOCABULARY);
    // Even an empty password is a caller's own sign-in, to whom the source's token is not lent.
    const token =
      settings.token ?? (settings.password === undefined ? given.parameter("accessToken") : undefined);
    const basic =
      given.password && `Basic ${Buffer.from(`${given.user}:${given.password}`).toString("base64")}`;
    const authorization = token ? `Bearer ${token}` : basic;
    const [catalog, schema] = given.database?.split("/") ?? [];
    if (!catalog || given.host.startsWith("/"))
      throw invalidUrl(
        "The URL names no host and catalog.",
        "Write it as trino://user@host:port/catalog[/schema].",
      );
    if (token && !/^[!-~]+$/.test(token))
      throw invalidUrl("The token holds a space or a line break.", "Copy it again.");

    const isTls = modeOf(given.parameter)
      ? given.tls !== undefined
      : Boolean(authorization || given.tls?.isOptional === false || given.tls?.options.cert) ||
        given.port % 1000 === TLS_PORT;
    if (authorization && !isTls)
      throw invalidUrl(
        "A password or a token is sent to Trino only over TLS.",
        "Take sslmode out of the URL, and use the coordinator's HTTPS port.",
      );
    this.#address = isTls ? parseAddress(settings, { ...VOCABULARY, port: TLS_PORT }) : given;
    this.#agent = isTls ? tlsAgent(given) : new Agent({ keepAlive: true });
    this.#hasToken = Boolean(token);
    // A token names its own user, and another name beside it would ask to act as that one.
    const namesUser = !token || settings.user !== undefined || /^[^/]*\/\/[^/?]+@/.test(settings.url);
    const tags = given.parameter("clientTags");
    this.#headers = {
      ...(authorization && { authorization }),
      ...(namesUser && { "x-trino-user": headerText(given.user) }),
      "x-trino-catalog": headerText(catalog),
      ...(schema && { "x-trino-schema": headerText(schema) }),
      "x-trino-source": headerText(
        given.parameter("source") ?? given.parameter("application_name") ?? "metamaps",
      ),
      ...(tags && { "x-trino-client-tags": headerText(tags) }),
      "x-trino-time-zone": "UTC",
      // Without this, times are cut to milliseconds.
      "x-trino-client-capabilities": "PARAMETRIC_DATETIME",
      "accept-encoding": "gzip",
    };
  }

  /** Resolves to the answer's text. `path` is all that is taken of a link, so credentials go to this host alone. */
  async send(method: string, path: string, signal: AbortSignal, body?: string): Promise<string> {
    for (let tries = 1; ; tries++) {
      let pauseMs = FIRST_PAUSE_MS * 2 ** (tries - 1);
      try {
        const { response, text } = await this.#exchange(method, path, signal, body);
        const status = response.statusCode ?? 0;
        if (status === 200 || status === 204) return text;
        if (!BUSY.includes(status) || tries === MOST_TRIES) throw this.#refusal(status, text);
        pauseMs = Math.max(pauseMs, retryAfterMs(response.headers["retry-after"]));
      } catch (error) {
        if (error instanceof MetaMapsError) throw error;
        // A page can be asked for twice, and a query that is sent twice only reads.
        const wasDropped = ["ECONNRESET", "EPIPE"].includes(codeOf(error));
        if (!wasDropped || tries > MOST_TRIES / 2) throw connectionFailed(ENGINE, this.#address, error);
      }
      await sleep(pauseMs, undefined, { signal });
    }
  }

  close(): void {
    this.#agent.destroy();
  }

  async #exchange(
    method: string,
    path: string,
    signal: AbortSignal,
    body: string | undefined,
  ): Promise<{ response: IncomingMessage; text: string }> {
    const { host, port } = this.#address;
    const protocol = this.#agent instanceof TlsAgent ? "https:" : "http:";
    const sent = request({
      protocol,
      host,
      port,
      method,
      path,
      signal,
      agent: this.#agent,
      headers: this.#headers,
    });
    sent.on("error", () => undefined).end(body);
    const [response] = (await once(sent, "response")) as [IncomingMessage];
    const bytes = await buffer(response);
    const isPacked = response.headers["content-encoding"] === "gzip";
    const plain = isPacked ? await promisify(gunzip)(bytes, { maxOutputLength: LARGEST_PAGE_BYTES }) : bytes;
    return { response, text: plain.toString() };
  }

  #refusal(status: number, text: string): MetaMapsError {
    const { host, port } = this.#address;
    if (status === 401 && !this.#hasToken)
      return signInRefused(ENGINE, this.#address, "TRINO_PASSWORD", undefined);
    if (status === 401) {
      return new MetaMapsError("authentication-failed", `${ENGINE} at ${host}:${port} refused the token.`, {
        hint: "Check that it has not expired. On the command line, it can be in TRINO_TOKEN.",
      });
    }
    // The body is not quoted: a proxy's error page may echo the request's headers.
    const wantsTls = /HTTPS|over HTTP|insecure/i.test(text);
    return new MetaMapsError(
      status === 403 ? "permission-denied" : "connection-failed",
      `${ENGINE} at ${host}:${port} answered with the status ${status}.`,
      {
        hint: wantsTls
          ? "It wants TLS: use its HTTPS port, and sign in."
          : "Check that this is the coordinator's address, that it is running, and that this user may use it.",
      },
    );
  }
}

/** Unlike a database's client, Trino's checks the certificate unless it is told not to. */
function tlsAgent({ tls, parameter }: Address): TlsAgent {
  const mode = modeOf(parameter);
  return new TlsAgent({
    keepAlive: true,
    ...tls?.options,
    rejectUnauthorized: mode !== "no-verify",
    ...(mode === "verify-ca" && { checkServerIdentity: () => undefined }),
  });
}

function retryAfterMs(header = ""): number {
  const wanted = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Math.min(wanted || 0, 2 ** 30);
}

function headerText(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  throw invalidUrl(
    "Trino takes only ASCII in the name of a user, a catalog or a schema.",
    "Check the URL. Any schema can be named with --schemas.",
  );
}
