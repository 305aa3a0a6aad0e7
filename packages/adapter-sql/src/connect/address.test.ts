import { expect, test } from "vitest";
import { parseAddress } from "./address.ts";

const parse = (url, environment) =>
  parseAddress({ url, environment }, 5432, { host: "PGHOST", password: "PGPASSWORD" });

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
])("%s", (url, address) => {
  expect(parse(url)).toMatchObject(address);
});

test("the environment fills in only what the URL leaves out", () => {
  expect(parse("postgres://me:own@/shop", { PGHOST: "there", PGPASSWORD: "other" })).toMatchObject({
    host: "there",
    password: "own",
  });
});

test("a TLS setting that we do not understand is refused, never ignored", () => {
  for (const query of ["sslmode=verify_ful", "sslaccept=strict"])
    expect(() => parse(`postgres://host/db?${query}`)).toThrow(/not one that we know/);
});
