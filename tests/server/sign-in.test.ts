import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { SignJWT, UnsecuredJWT } from "jose";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { JWT, jwtFor, SITE, servers, TOKEN } from "./harness.ts";

const start = servers();
const whoIs = async (call) => {
  const { status, json } = await call("GET /api/session");
  return status === 200 ? (json.player?.id ?? null) : status;
};
const later = (minutes) => vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + minutes * 60_000 });
afterEach(() => vi.useRealTimers());

const keys = generateKeyPairSync("rsa", { modulusLength: 2048 });
const site = createServer(({ url, headers }, response) => {
  if (url === "/keys")
    return response.end(JSON.stringify({ keys: [keys.publicKey.export({ format: "jwk" })] }));
  const [status, body] = {
    "Bearer ada": [200, { "X-Hasura-Role": "player", "X-Hasura-User-Id": "ada" }],
    "Bearer guest": [200, { "X-Hasura-Role": "public" }],
    "Bearer crash": [500, { "X-Hasura-User-Id": "ada" }],
  }[headers.authorization] ?? [401, {}];
  return response.writeHead(status).end(JSON.stringify(body));
}).listen(0, "127.0.0.1");
await once(site, "listening");
const siteUrl = `http://127.0.0.1:${site.address().port}`;
afterAll(() => site.close());

describe("with a wallet", async () => {
  const server = await start({ shared: {} });
  const nobody = server.as();
  const account = privateKeyToAccount(generatePrivateKey());
  async function signed(change = (message) => message, signer = account) {
    const message = change(
      (await nobody("POST /api/session/challenge", { address: account.address })).json.message,
    );
    return { message, signature: await signer.signMessage({ message }) };
  }
  const signIn = (proof) => nobody("POST /api/session", proof);

  test("an address leads to one player's id, until the session ends or expires", async () => {
    const [first, second] = [(await signIn(await signed())).json, (await signIn(await signed())).json];
    expect(first.player).toEqual({
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      address: account.address.toLowerCase(),
    });
    expect(await whoIs(server.as(second.token))).toBe(first.player.id);
    await server.as(second.token)("DELETE /api/session");
    expect([await whoIs(server.as(second.token)), await whoIs(server.as(first.token))]).toEqual([
      401,
      first.player.id,
    ]);
    later(8 * 24 * 60);
    expect(await whoIs(server.as(first.token))).toBe(401);
  });

  test("a message signs in once, even if it is sent many times together", async () => {
    const proof = await signed();
    const answers = await Promise.all([1, 2, 3, 4].map(() => signIn(proof)));
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 401, 401, 401]);
  });

  test("an expired message is refused, also with its own expiry taken out", async () => {
    const proofs = [await signed(), await signed((message) => message.replace(/\nExpiration Time.*/, ""))];
    later(11);
    for (const proof of proofs) expect((await signIn(proof)).json.error.message).toMatch(/expired/);
  });

  test("another site's message, another's signature and a made-up nonce are refused, and a nonce is no session", async () => {
    const proofs = [
      await signed((message) => message.replace(SITE, "other.example.org")),
      await signed(undefined, privateKeyToAccount(generatePrivateKey())),
      await signed((message) => message.replace(/Nonce: \w+/, "Nonce: 12345678")),
    ];
    for (const proof of proofs) expect((await signIn(proof)).code).toBe("not-signed-in");
    const { nonce } = (await nobody("POST /api/session/challenge", { address: account.address })).json;
    expect(await whoIs(server.as(nonce))).toBe(401);
  });
});

describe("with a JWT", () => {
  const claims = { "https://hasura.io/jwt/claims": { "x-hasura-user-id": "ada" } };

  test("the claims may be an object or text, and the signature and time must hold", async () => {
    const { as } = await start({ shared: { jwt: JWT } });
    const tokens = [
      await jwtFor("ada"),
      await jwtFor("ada", { stringify: true }),
      await jwtFor(undefined),
      await jwtFor("ada", { expires: "1 minute ago" }),
      await jwtFor("ada", { key: "some other key of more than thirty-two characters" }),
      new UnsecuredJWT(claims).encode(),
      await jwtFor("00000000-0000-0000-0000-000000000000"),
    ];
    expect(await Promise.all(tokens.map((token) => whoIs(as(token))))).toEqual([
      "ada",
      "ada",
      null,
      401,
      401,
      401,
      403,
    ]);
    expect((await as()("POST /api/session/challenge", { address: `0x${"1".repeat(40)}` })).status).toBe(404);
  });

  test("the key may be a PEM or come from a URL, and the audience is checked", async () => {
    const key = keys.publicKey.export({ type: "spki", format: "pem" });
    const meantFor = (audience) =>
      new SignJWT(claims).setProtectedHeader({ alg: "RS256" }).setAudience(audience).sign(keys.privateKey);
    for (const jwt of [{ type: "RS256", key }, { jwk_url: `${siteUrl}/keys` }]) {
      const { as } = await start({ shared: { jwt: { ...jwt, audience: "maps" } } });
      const tokens = [await meantFor("maps"), await meantFor("shop"), await jwtFor("ada", { key })];
      expect(await Promise.all(tokens.map((token) => whoIs(as(token))))).toEqual(["ada", 401, 401]);
    }
  });

  test("it may come in a cookie or a header of its own, which an allowed site may then send", async () => {
    const token = await jwtFor("ada");
    const origin = "https://game.example.org";
    for (const [header, headers, allowance] of [
      [{ type: "Cookie", name: "jwt" }, { cookie: `my-jwt=x; jwt=${token}` }, /allow-credentials":"true/],
      ['{"type": "CustomHeader", "name": "X-Jwt"}', { "x-jwt": token }, /allow-headers":"[^"]*x-jwt/],
    ]) {
      const { as, operator } = await start({ shared: { jwt: { ...JWT, header }, allowedOrigins: [origin] } });
      const callers = [(route) => as()(route, undefined, { headers }), as(token), as()];
      expect(await Promise.all(callers.map(whoIs))).toEqual(["ada", 401, null]);
      expect((await operator("GET /api/maps")).status).toBe(200);
      const preflight = await as()("OPTIONS /api/maps", undefined, { headers: { origin } });
      expect(JSON.stringify(preflight.headers)).toMatch(allowance);
    }
  });
});

test("a webhook's answer decides, and its failure lets nobody in", async () => {
  const { as } = await start({ shared: { webhook: `${siteUrl}/auth` } });
  const tokens = ["ada", "guest", "wrong", "crash"];
  expect(await Promise.all(tokens.map((token) => whoIs(as(token))))).toEqual(["ada", null, 401, 503]);
});

test("on one's own machine the token signs in, in a link only for pictures, and is never logged", async () => {
  const { as, log } = await start();
  expect([await whoIs(as(`${TOKEN}x`)), await whoIs(as())]).toEqual([401, null]);
  expect((await as()(`GET /maps/default.json?token=${TOKEN}`)).status).toBe(200);
  expect((await as()(`GET /api/maps?token=${TOKEN}`)).status).toBe(401);
  expect(log.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ path: "/api/maps", status: 401, code: "not-signed-in" }),
  );
  expect(log.join()).not.toContain(TOKEN);
  await expect(start({ host: "0.0.0.0" })).rejects.toThrow(/only on loopback/);
});
