import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { proxyFor } from "../../packages/http/src/proxy.ts";
import { findProgram } from "../servers/programs.js";
import { expectRefusal, runCommand } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { reply } from "./servers/listen.js";

const folder = scratchFolder();
const [key, cert] = [join(folder, "key.pem"), join(folder, "cert.pem")];
const tls = () => ({ key: readFileSync(key), cert: readFileSync(cert) });

async function portOf(server) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** An API over TLS, and a proxy that tunnels to it alone, unless `refuse` answers first. */
async function tunnel({ scheme = "http", refuse = undefined } = {}) {
  const [requests, connects] = [[], []];
  const api = await portOf(
    createHttpsServer(tls(), ({ headers }, response) => {
      requests.push(headers);
      reply(response, [{ id: 7 }]);
    }),
  );
  const proxy = scheme === "https" ? createHttpsServer(tls()) : createHttpServer();
  proxy.on("connect", ({ url, headers }, socket) => {
    connects.push({ url, headers });
    if (refuse) return refuse(socket);
    const onward = connect(api, "127.0.0.1", () => socket.write("HTTP/1.1 200 OK\r\n\r\n"));
    socket.pipe(onward.on("error", () => socket.destroy())).pipe(socket);
  });
  const address = `${scheme}://me:pr%40xy-s3cret@127.0.0.1:${await portOf(proxy)}`;
  const map = (env = { NODE_EXTRA_CA_CERTS: cert }, more = []) => {
    const options = ["--option", `proxy=${address}`, "--option", "token=api-s3cret", ...more];
    return runCommand(folder, ["map", `rest+https://127.0.0.1:${api}/items`, ...options], env);
  };
  return { api, requests, connects, map };
}

// Node reads NODE_EXTRA_CA_CERTS only when it starts, so these run the command.
describe.skipIf(!findProgram("openssl"))("HTTPS through a proxy", () => {
  beforeAll(() => {
    const request =
      "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=api -addext subjectAltName=IP:127.0.0.1";
    execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", cert], { stdio: "ignore" });
  });

  test.each(["http", "https"])(
    "is tunnelled by %s, and each side sees only its own credential",
    async (scheme) => {
      const { api, requests, connects, map } = await tunnel({ scheme });
      const { stdout, stderr } = await map();
      expect(stdout, stderr).toContain('data-id="items:7"');
      expect(connects[0]).toMatchObject({
        url: `127.0.0.1:${api}`,
        headers: { "proxy-authorization": `Basic ${btoa("me:pr@xy-s3cret")}` },
      });
      expect(JSON.stringify(connects)).not.toContain("api-s3cret");
      expect(requests[0].authorization).toBe("Bearer api-s3cret");
      expect(requests[0]).not.toHaveProperty("proxy-authorization");
    },
  );

  test("still checks the server's certificate", async () => {
    const { requests, map } = await tunnel();
    expectRefusal(await map({}), /NODE_EXTRA_CA_CERTS/);
    expect(requests).toEqual([]);
  });

  test.each([
    [407, /proxy's user and password/],
    [403, /proxy answered 403/],
    [203, /proxy answered 203/],
  ])("says so when the proxy answers %i, and quotes no password", async (status, message) => {
    const refuse = (socket) =>
      socket.end(`HTTP/1.1 ${status} No\r\nconnection: close\r\n\r\nno pr@xy-s3cret`);
    const refusal = await (await tunnel({ refuse })).map();
    expectRefusal(refusal, message);
    expect(refusal.stderr).not.toContain("s3cret");
  });

  test("ends when the proxy never answers", async () => {
    const { map } = await tunnel({ refuse: () => {} });
    expectRefusal(await map(undefined, ["--timeout", "0.3"]), /did not answer within/);
  });
});

test("the environment names a proxy for each scheme, but not for loopback or a listed host", () => {
  const environment = {
    HTTPS_PROXY: "tls.test:1",
    http_proxy: "http://plain.test:2",
    NO_PROXY: ".in.test, a.test:8",
  };
  const urls = [
    "https://a.test",
    "http://a.test",
    "http://a.test:8",
    "https://x.in.test",
    "https://localhost",
  ];
  expect(urls.map((url) => proxyFor(new URL(url), { environment })?.host)).toEqual([
    "tls.test",
    "plain.test",
    undefined,
    undefined,
    undefined,
  ]);
});
