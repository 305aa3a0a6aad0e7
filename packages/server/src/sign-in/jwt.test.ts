import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import fc from "fast-check";
import { SignJWT } from "jose";
import { expect, onTestFinished, test, vi } from "vitest";
import { parseJsonPath } from "./json-path.ts";
import { jwtReader } from "./jwt.ts";

const SECRET = { type: "HS256", key: "a signing key of more than thirty-two characters" };
const ADA = {
  "X-Hasura-User-Id": "ada",
  "x-hasura-default-role": "user",
  "x-hasura-allowed-roles": ["user"],
};
const usual = (claims = ADA) => ({ "https://hasura.io/jwt/claims": claims });
const idFrom = (rule) => ({
  claims_map: {
    "x-hasura-allowed-roles": { path: "$.roles", default: ["user"] },
    "x-hasura-default-role": "user",
    "x-hasura-user-id": rule,
  },
});
const REFUSED = "not-signed-in";

test.each([
  [
    "a path to the claims",
    { claims_namespace_path: "$.hasura['my claims']" },
    { hasura: { "my claims": ADA } },
    "ada",
  ],
  ["claims at the root", { claims_namespace_path: "$" }, ADA, "ada"],
  ["claims as text at a path", { claims_namespace_path: "a[1]" }, { a: [0, JSON.stringify(ADA)] }, "ada"],
  ["no claims at the path", { claims_namespace_path: "$.hasura" }, usual(), REFUSED],
  ["a map, before any namespace", idFrom({ path: "$.sub" }), { ...usual(), sub: "bob" }, "bob"],
  ["a map's default", idFrom({ path: "$.user.id", default: "guest" }), {}, "guest"],
  ["a map's literal", idFrom("robot"), {}, "robot"],
  ["a mapped claim that is missing", idFrom({ path: "$.user.id" }), usual(), REFUSED],
  ["a mapped claim that is null", idFrom({ path: "$.id", default: "guest" }), { id: null }, REFUSED],
  ["a mapped claim that is no text", idFrom({ path: "$.id" }), { id: 7 }, REFUSED],
  ["a role that is not allowed", idFrom("robot"), { roles: ["editor"] }, REFUSED],
  ["no issuer", { issuer: "us" }, usual(), "ada"],
  ["the issuer", { issuer: "us" }, { ...usual(), iss: "us" }, "ada"],
  ["another issuer", { issuer: "us" }, { ...usual(), iss: "them" }, REFUSED],
  ["settings that are null", { jwk_url: null, header: null }, usual(), "ada"],
])("%s", async (_what, settings, payload, expected) => {
  const token = await new SignJWT(payload).setProtectedHeader({ alg: "HS256" }).sign(Buffer.from(SECRET.key));
  const reader = await jwtReader({ ...SECRET, ...settings });
  expect(await reader.playerIdIn(token, {}).catch(({ code }) => code)).toBe(expected);
});

test.each([
  [{ ...SECRET, claims_namespace: "a", claims_namespace_path: "$.a" }, /not both/],
  [{ ...SECRET, claims_namespace_path: "$.a b" }, /JSON path/],
  [{ ...SECRET, header: { type: "Cookie" } }, /`name`/],
  [{ ...SECRET, key: [SECRET.key] }, /Expected text/],
  [[SECRET], /not one object/],
])("wrong settings are refused without the key: %#", async (settings, message) => {
  const text = await jwtReader(settings).catch((error) => error.describe());
  expect(text).toMatch(message);
  expect(text).not.toContain("signing key");
});

test("a path names any key, in either kind of quotes", () => {
  const steps = fc.array(fc.oneof(fc.string({ unit: fc.constantFrom(..."a'\"\\.[]é $") }), fc.nat()));
  const single = (step) => (typeof step === "string" ? `'${step.replace(/['\\]/g, "\\$&")}'` : step);
  const property = fc.property(steps, (path) => {
    for (const spell of [JSON.stringify, single])
      expect(parseJsonPath(`$${path.map((step) => `[${spell(step)}]`).join("")}`)).toEqual(path);
  });
  fc.assert(property, { seed: 13 });
});

const [first, second] = [generateKeyPairSync("ed25519"), generateKeyPairSync("ed25519")];
const signedBy = ({ privateKey }) =>
  new SignJWT(usual()).setProtectedHeader({ alg: "EdDSA" }).sign(privateKey);

test("an Ed25519 key may stand in a certificate request", async () => {
  // Made by `openssl req -new` with the key that signed the token.
  const key = `-----BEGIN CERTIFICATE REQUEST-----
MIGVMEkCAQAwFjEUMBIGA1UEAwwLZXhhbXBsZS5vcmcwKjAFBgMrZXADIQD4nGQP
oJApkLZ3pxIS4+w9mska9ZvN5TzGtL8oKMz6UKAAMAUGAytlcANBAGxWP+dxQo22
cVLJ+Eb7UNAtzriv8gSmKNuepOPmx/0rXxN1QQSl9LLHNYIonSHsUbsxsigwXtXo
Nte5Mzt/EQQ=
-----END CERTIFICATE REQUEST-----`;
  const token =
    "eyJhbGciOiJFZERTQSJ9.eyJ4LWhhc3VyYS11c2VyLWlkIjoiYWRhIn0.EAkME1N0Ero4oeLoRXc7rU6-4-jg9YZoVIQ6h4-khZMCPKk0g8XvmeHuZxTArrZehPDkuZB-X6kUnjxEePcSBw";
  const reader = await jwtReader({ type: "Ed25519", key, claims_namespace_path: "$" });
  expect(await reader.playerIdIn(token, {})).toBe("ada");
});

test("published keys are tried in turn, and fetched again when they are out of date", async () => {
  let published = [first, second];
  const site = createServer((_request, response) => {
    const keys = published.map(({ publicKey }) => publicKey.export({ format: "jwk" }));
    response
      .writeHead(keys.length > 0 ? 200 : 500, { "cache-control": "max-age=60" })
      .end(JSON.stringify({ keys }));
  }).listen(0, "127.0.0.1");
  await once(site, "listening");
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void (vi.useRealTimers() && site.close()));
  const reader = await jwtReader({ jwk_url: `http://127.0.0.1:${(site.address() as any).port}` });
  const token = await signedBy(second);
  const answers = [];
  for (const [seconds, keys] of [
    [0, published],
    [50, [first]],
    [20, [first]],
    [70, []],
  ] as const) {
    published = keys;
    vi.setSystemTime(Date.now() + 1000 * seconds);
    answers.push(await reader.playerIdIn(token, {}).catch(({ code }) => code));
  }
  expect(answers).toEqual(["ada", "ada", REFUSED, "busy"]);
});
