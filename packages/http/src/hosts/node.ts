import { readFile } from "node:fs/promises";
import { Agent as HttpAgent } from "node:http";
import { type AgentOptions, Agent as HttpsAgent } from "node:https";
import type { SocketConstructorOpts } from "node:net";
import { MetaMapsError } from "@metamaps/core";
import { PROXY_HINT } from "../response.ts";
import { type Host, type Incoming, type Outgoing, TooLong } from "../transport.ts";

interface Agents {
  readonly httpAgent: HttpAgent;
  readonly httpsAgent: HttpsAgent;
}

export const host: Host = {
  readFile: (path) => readFile(path),
  transport() {
    const agents = {
      httpAgent: new HttpAgent({ keepAlive: true }),
      httpsAgent: new HttpsAgent({ keepAlive: true }),
    };
    return {
      send: (request) => send(request, agents),
      close() {
        for (const agent of Object.values(agents)) agent.destroy();
      },
    };
  },
};

async function send(
  { url, headers, body, proxy, maxBytes, signal }: Outgoing,
  agents: Agents,
): Promise<Incoming> {
  const { default: axios } = await import("axios");
  const isTunnelled = proxy !== false && url.protocol === "https:";
  // A socket that still waits for its tunnel belongs to no request yet, so only a signal of its own closes it.
  const socketOptions: AgentOptions & SocketConstructorOpts = { signal };
  // An instance of our own is out of reach of a host's defaults and interceptors.
  const answer = await new axios.Axios({})
    .request<Buffer>({
      ...agents,
      ...(isTunnelled && { httpsAgent: new HttpsAgent(socketOptions) }),
      adapter: "http",
      url: url.href,
      method: body === undefined ? "GET" : "POST",
      data: body,
      headers: { "user-agent": "metamaps", ...headers },
      responseType: "arraybuffer",
      maxRedirects: 0,
      maxContentLength: maxBytes,
      proxy,
      signal,
    })
    .catch((error: Error) =>
      Promise.reject(error.message.includes("maxContentLength") ? new TooLong() : error),
    );
  // Axios hands on a proxy's own answer to CONNECT as if the server had given it.
  if (isTunnelled && !answer.request.socket?.encrypted) throw refusalByProxy(url, answer.status);
  const given = Object.entries(answer.headers).map(([name, value]) => [name, String(value)]);
  return { status: answer.status, headers: Object.fromEntries(given), bytes: answer.data };
}

function refusalByProxy({ host }: URL, status: number): MetaMapsError {
  const message = `The proxy answered ${status} when it was asked to connect to ${host}.`;
  return status === 407
    ? new MetaMapsError("authentication-failed", message, { hint: PROXY_HINT })
    : new MetaMapsError("connection-failed", message, { hint: "Check that the proxy may reach that host." });
}
