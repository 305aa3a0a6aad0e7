import { expect, test } from "vitest";
import { addressOf as mysqlAddress } from "../mysql/client.ts";
import { addressOf as postgresAddress } from "../postgres/client.ts";

const parse = (url, environment) =>
  (url.startsWith("mysql") ? mysqlAddress : postgresAddress)({ url, environment });

test.each([
  [
    "postgres://me:p%40ss@db.example:6000/shop",
    { user: "me", password: "p@ss", host: "db.example", port: 6000, database: "shop" },
  ],
  [
    "postgres://me:1/p@s#s?:50%@[::1]/shop",
    { user: "me", password: "1/p@s#s?:50%", host: "::1", port: 5432 },
  ],
  [
    "postgres://db.example:6000/shop?user=me@corp",
    { user: "me@corp", password: undefined, host: "db.example", port: 6000 },
  ],
  ["postgres://me@/shop?host=/run/postgresql", { user: "me", host: "/run/postgresql", tls: undefined }],
  ["mysql://me@host/shop?ssl-mode=VERIFY_IDENTITY", { tls: { isOptional: false, checks: "identity" } }],
  ["postgres://host/db?sslrootcert=system", { tls: { isOptional: false, checks: "identity" } }],
  ["postgres://host/db?sslmode=verify-ca", { tls: { checks: "identity" } }],
  ["postgres://host/db?requiressl=1", { tls: { isOptional: false } }],
  ["postgres://host/db?ssl=true&sslmode=prefer", { tls: { isOptional: false, checks: "identity" } }],
  ["postgres://host/db?schema=public&pgbouncer=true&keepalives=1&gssencmode=disable", { database: "db" }],
  ["mysql://host/db?useSSL=true&charset=utf8mb4", { tls: { isOptional: false, checks: "identity" } }],
  ["mysql://host/db?tls-version=TLSv1.3,TLSv1.2", { tls: { options: { minVersion: "TLSv1.2" } } }],
  ["mysql://me@/db?socket=/run/my.sock&ssl-mode=REQUIRED", { tls: { isOptional: false } }],
])("%s", (url, address) => {
  expect(parse(url)).toMatchObject(address);
});

test("the environment fills in only what the URL leaves out", () => {
  expect(parse("postgres://me:own@/shop", { PGHOST: "there", PGPASSWORD: "other" })).toMatchObject({
    host: "there",
    password: "own",
  });
});

test("the URL's ssl outranks the environment's mode", () => {
  expect(parse("postgres://host/db?ssl=true", { PGSSLMODE: "require" }).tls.checks).toBe("identity");
});

test.each([
  ["postgres://host/db?sslmode=verify_ful", /sslmode is not one that we know/],
  ["postgres://host/db?sslaccept=strict", /"sslaccept" is not one that we know/],
  ["postgres://host/db?sslmode=require&verify", /not one that we know/],
  ["postgres://host/db?sslrootcert=system&sslmode=require", /needs sslmode=verify-full/],
  ["postgres://host/db?sslmode=verify-full&ssl=false", /both asks for TLS and turns it off/],
  ["postgres://host/db?gssencmode=require", /gssencmode asks for something/],
  ["postgres://host/db?sslcertmode=require", /sslcertmode asks for something/],
  ["postgres://host/db?requirepeer=postgres", /requirepeer asks for something/],
  ["postgres://host/db?ssl_min_protocol_version=SSLv3", /not one that we know/],
  ["postgres://host/db?connect_timeout=soon", /not a number/],
  ["postgres://me@a:5432,b:5432/db", /several hosts/],
  ["postgres://me@a,b/db", /several hosts/],
  ["postgres://me:12?rest=of@host/db", /^A parameter of the URL/],
  ["mysql://host/db?requireSSL=true", /"requireSSL" is not one/],
  ["mysql://host/db?channel_binding=require", /"channel_binding" is not one/],
  ["mysql://host/db?allowPublicKeyRetrieval=false", /asks for something/],
])("%s is refused, never ignored", (url, message) => {
  expect(() => parse(url)).toThrow(message);
});

test.each(Object.entries({ PGGSSENCMODE: "require", PGSSLCRLDIR: "lists" }))("so is %s", (name, value) =>
  expect(() => parse("postgres://host/db", { [name]: value })).toThrow(`The variable ${name} asks`),
);
