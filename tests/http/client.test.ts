import { inspect } from "node:util";
import { open, restAdapter, view } from "metamaps";
import { afterAll, expect, test } from "vitest";
import { listen, reply, serveJson, stopAll } from "./servers/listen.js";

afterAll(stopAll);

const schema = { type: "array", items: { properties: { id: { type: "integer" } } } };
const listing = { get: { responses: { 200: { schema } } } };
const document = { swagger: "2.0", paths: { "/items": listing, "/items/{id}/parts": listing } };
const read = async (settings, options = {}, table = "items") =>
  (await open(restAdapter({ document, ...settings }))).run(view().node(table), options);

test("each kind of credential is sent, and a caller's own replaces the source's", async () => {
  const { url, requests } = await serveJson(() => []);
  await read({ url, token: "t0ken", apiKey: "k3y!" });
  await read({ url: url.replace("//", "//me:p%40ss@"), apiKey: "k3y!", keyPlace: "query:key" });
  await read(
    { url, headers: { "X-Hasura-Admin-Secret": "root" } },
    { credentials: { headers: { Authorization: "Bearer own" } } },
  );
  expect(requests).toMatchObject([
    { headers: { authorization: "Bearer t0ken", "x-api-key": "k3y!" } },
    { url: "/items?key=k3y%21", headers: { authorization: `Basic ${btoa("me:p@ss")}` } },
    { headers: { authorization: "Bearer own" } },
  ]);
  expect(requests[2].headers).not.toHaveProperty("x-hasura-admin-secret");
});

test("credentials follow neither a redirect nor a next link to another origin", async () => {
  const other = await serveJson(() => [{ id: 2 }]);
  const away = `${other.url}/items?key=s3cret-key`;
  for (const raw of [
    [302, "", { location: away }],
    [200, [{ id: 1 }], { link: `<${away}>; rel="next"` }],
  ]) {
    const { url } = await serveJson(() => ({ raw }));
    await read({
      url,
      token: "s3cret",
      headers: { "X-Own": "s3cret" },
      apiKey: "s3cret-key",
      keyPlace: "query:key",
    });
  }
  expect(other.requests).toHaveLength(2);
  expect(JSON.stringify(other.requests)).not.toContain("s3cret");
});

test("no error holds a secret, even one that the server echoes", async () => {
  const echoing = await serveJson((_url, { headers }) => ({
    raw: [401, { message: `bad ${headers.authorization}` }],
  }));
  const dropping = await listen((request) => request.socket.destroy());
  for (const [{ url }, code] of [
    [echoing, "authentication-failed"],
    [dropping, "connection-failed"],
  ]) {
    const error = await read({ url: `${url}?token=s3cret-too`, token: "s3cret", retries: 1 }).catch(
      (thrown) => thrown,
    );
    expect(error.code).toBe(code);
    expect(inspect(error, { depth: 9 })).not.toContain("s3cret");
  }
  expect(dropping.requests).toHaveLength(2);
});

test.each([
  [429, "seconds", () => "1"],
  [503, "a date", () => new Date(Date.now() + 2000).toUTCString()],
])("Retry-After on %i is honoured as %s", async (status, _name, when) => {
  const times = [];
  const { url } = await serveJson(() =>
    times.push(Date.now()) === 1 ? { raw: [status, {}, { "retry-after": when() }] } : [{ id: 1 }],
  );
  expect((await read({ url })).nodes).toHaveLength(1);
  expect(times[1] - times[0]).toBeGreaterThan(950);
});

test("a slow answer, a vast one and a cancelled call each end with their own error", async () => {
  const slow = await listen((_request, response) => response.write("["));
  await expect(read({ url: slow.url, timeout: 0.1 })).rejects.toMatchObject({ code: "timeout" });
  await expect(read({ url: slow.url }, { signal: AbortSignal.timeout(100) })).rejects.toMatchObject({
    code: "cancelled",
  });
  const vast = await serveJson(() => Array(1000).fill({ id: 1 }));
  await expect(read({ url: vast.url, maxBytes: 100 })).rejects.toMatchObject({ code: "too-large" });
});

test("no more requests are under way than allowed", async () => {
  let [active, most] = [0, 0];
  const { url } = await listen((request, response) => {
    most = Math.max(most, ++active);
    const rows = request.url === "/items" ? Array.from({ length: 9 }, (_, id) => ({ id })) : [{ id: 1 }];
    setTimeout(() => active-- && reply(response, rows), 30);
  });
  expect((await read({ url, concurrency: 2 }, {}, "parts")).nodes).toHaveLength(9);
  expect(most).toBe(2);
});

test("a proxy carries the request", async () => {
  const [server, proxy] = [await serveJson(() => []), await serveJson(() => [{ id: 1 }])];
  expect((await read({ url: server.url, proxy: proxy.url })).nodes).toHaveLength(1);
  expect([proxy.requests[0].url, server.requests]).toEqual([`${server.url}/items`, []]);
});

test("a proxy's password stays out of its refusal", async () => {
  const proxy = await serveJson((_url, { headers }) => ({
    raw: [407, `${headers["proxy-authorization"]} is me:s3cret`],
  }));
  await expect(read({ url: proxy.url, proxy: proxy.url.replace("//", "//me:s3cret@") })).rejects.toThrow(
    /407: Basic … is me:…$/,
  );
});

test("the first 401 asks for a credential, once", async () => {
  const { url } = await serveJson((_url, { headers }) =>
    headers.authorization ? [{ id: 1 }] : { raw: [401, {}] },
  );
  const asked = [];
  const onUnauthorized = async (origin) => asked.push(origin) && { authorization: "Bearer typed" };
  expect((await read({ url, onUnauthorized }, {}, "parts")).nodes).toHaveLength(1);
  expect(asked).toEqual([url]);
});
