import { type CallContext, MetaMapsError } from "@metamaps/core";
import {
  Budget,
  HttpClient,
  type HttpResponse,
  secretParameters,
  withParameter,
} from "@metamaps/http/internal";
import type { Endpoint } from "../notes.ts";
import type { RestSettings } from "../settings.ts";

export type Get = (url: URL, headers?: Readonly<Record<string, string>>) => Promise<HttpResponse>;

const MOST_BYTES_REMEMBERED = 2 ** 26;

/** Where a source's requests go. Credentials go to the origins that the user named, and to no other. */
export class Site {
  readonly #settings: RestSettings;
  readonly #clients: HttpClient[];

  constructor(settings: RestSettings) {
    this.#settings = settings;
    this.#clients = [settings.url, settings.baseUrl].flatMap((url) =>
      url === undefined ? [] : new HttpClient(url, settings),
    );
  }

  get url(): URL | undefined {
    return this.#clients[0]?.url;
  }

  /** An endpoint's URL, with its placeholders filled. */
  locate(
    { server, path, usualServer }: Pick<Endpoint, "server" | "path" | "usualServer">,
    values: Readonly<Record<string, string>> = {},
  ): URL {
    const { baseUrl, document } = this.#settings;
    // The user chose the document, so the server that it names is the source's own.
    const isNamed = (this.#settings.url ?? baseUrl) === undefined && /^https?:\/\//i.test(server ?? "");
    if (isNamed && !this.#clients.some(({ url }) => `${server}/`.startsWith(`${url.origin}/`)))
      this.#clients.push(new HttpClient(server ?? "", this.#settings));
    const home = this.#clients.at(-1)?.url;
    if (!home) {
      throw new MetaMapsError(
        "unsupported",
        "The OpenAPI document does not say where its API is, so it has no rows to read.",
        {
          hint: 'Only its schema can be drawn. For rows, add the setting `baseUrl: "https://…"`.',
        },
      );
    }
    const isTold = baseUrl !== undefined || (document !== undefined && this.#settings.url !== undefined);
    const told = usualServer === undefined ? home.href : moved(server ?? "", usualServer, home);
    const base = isTold || server === undefined ? told : server;
    if (!URL.canParse(base, home.href)) {
      throw new MetaMapsError("invalid-source", "The OpenAPI document's server is not a valid URL.", {
        hint: 'Say where the API is, with the setting `baseUrl: "https://…"`.',
      });
    }
    const url = new URL(base, home);
    if (path === "") return url;
    const [pathname = "", search = ""] = path
      .replace(/\{([^}]*)\}/g, (_, name) => encodeURIComponent(values[name] ?? ""))
      .split("?");
    url.pathname = `${url.pathname.replace(/\/$/, "")}/${pathname.replace(/^\//, "")}`;
    // The parameters of the API's own URL, such as a tenant or a version, hold for all its endpoints.
    const own = new URLSearchParams(search);
    const inherited = [...url.searchParams].filter(([name]) => !own.has(name));
    url.search = [search, new URLSearchParams(inherited).toString()].filter(Boolean).join("&");
    return url;
  }

  /** GET for one call. It remembers answers, since a parent and its child tables share their pages. */
  getter(context: CallContext): Get {
    const answers = new Map<string, Promise<HttpResponse>>();
    const call = { ...context, budget: new Budget(this.#settings) };
    let bytes = 0;
    const send = async (given: URL, headers: Parameters<Get>[1], name: string): Promise<HttpResponse> => {
      let url = given;
      const client =
        this.#clients.findLast((candidate) => candidate.url.origin === url.origin) ??
        (this.#clients[0] as HttpClient);
      for (const [secret, value] of client.url.origin === url.origin ? secretParameters(client.url) : [])
        if (!url.searchParams.has(secret)) url = withParameter(url, secret, value);
      const response = await client.send({ url, headers }, call);
      bytes += response.text.length;
      if (bytes > MOST_BYTES_REMEMBERED) answers.delete(name);
      return response;
    };
    return (url, headers) => {
      const name = url.href + JSON.stringify(headers ?? {});
      const answer = answers.get(name) ?? send(url, headers, name);
      answers.set(name, answer);
      return answer;
    };
  }

  close(): void {
    for (const client of this.#clients) client.close();
  }
}

/** The user's URL stands for the document's usual server, so a path's own on the same host moves with it. */
function moved(server: string, usualServer: string, home: URL): string {
  if (![server, usualServer].every((url) => URL.canParse(url, home.href))) return server;
  const own = new URL(server, home);
  const isSameHost = !URL.canParse(server) || own.origin === new URL(usualServer, home).origin;
  return isSameHost ? home.origin + own.pathname + home.search : server;
}

/** Where a value is part of the address, the API's own 404 says that nothing has that value. */
export function isAbsent({ status, text }: HttpResponse, { needs = {} }: Endpoint): boolean {
  return status === 404 && Object.keys(needs).length > 0 && !/^\s*</.test(text);
}
