import { MetaMapsError } from "@metamaps/core";
import { basicToken } from "./credentials.ts";
import type { HttpSettings } from "./settings.ts";
import type { ProxyServer } from "./transport.ts";
import { percentDecoded } from "./url.ts";

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** The proxy for a URL. False also stops axios from reading the process's environment. */
export function proxyFor(url: URL, { proxy, environment = {} }: HttpSettings): ProxyServer | false {
  const variable = (name: string): string | undefined => environment[name] || environment[name.toUpperCase()];
  const isExempt = LOOPBACK.test(url.hostname) || isListed(url, variable("no_proxy") ?? "");
  const address = proxy ?? (isExempt ? undefined : variable(`${url.protocol.slice(0, -1)}_proxy`));
  if (!address) return false;

  const spelled = address.includes("://") ? address : `http://${address}`;
  if (!/^https?:/i.test(spelled) || !URL.canParse(spelled)) {
    throw new MetaMapsError("invalid-source", "The proxy's address is not an HTTP URL.", {
      path: ["proxy"],
      hint: "Write it as http://host:port.",
    });
  }
  const { protocol, hostname, port, username, password } = new URL(spelled);
  return {
    protocol,
    host: hostname,
    port: Number(port || (protocol === "https:" ? 443 : 80)),
    ...(username && { auth: { username: percentDecoded(username), password: percentDecoded(password) } }),
  };
}

/** What a proxy's own error page might echo. */
export function secretsOf(proxy: ProxyServer | false): string[] {
  if (proxy === false || !proxy.auth?.password) return [];
  const { username, password } = proxy.auth;
  return [basicToken(username, password), password];
}

function isListed({ hostname, port, protocol }: URL, list: string): boolean {
  const hosts = [hostname, `${hostname}:${port || (protocol === "https:" ? 443 : 80)}`];
  return list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .some((entry) => {
      const domain = entry.replace(/^\*?\./, "");
      return entry === "*" || hosts.some((host) => host === domain || host.endsWith(`.${domain}`));
    });
}
