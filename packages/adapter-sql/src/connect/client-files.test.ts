import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { addressOf as mysqlAddress } from "../mysql/client.ts";
import { addressOf as postgresAddress } from "../postgres/client.ts";

const HOME = mkdtempSync(join(tmpdir(), "metamaps-home-"));
afterAll(() => rmSync(HOME, { recursive: true }));
const write = (name, lines) => writeFileSync(join(HOME, name), lines.join("\n"), { mode: 0o600 });
const parse = (url, variables) =>
  (url.startsWith("mysql") ? mysqlAddress : postgresAddress)({ url, environment: { HOME, ...variables } });

write(".pgpass", [
  "# a comment",
  String.raw`db.example:5432:shop:me:a\:b\\c`,
  "localhost:*:*:me:local",
  "*:*:*:me:any",
]);
write(".pg_service.conf", [
  "[other]",
  "port=1",
  "[live]",
  "# ours",
  "host=db.example",
  "dbname=shop",
  "user=app",
  "password=secret",
  "[odd]",
  "nonsense=1",
]);
write(".my.cnf", [
  "[mysqld]",
  "port = 1",
  "[client]",
  "user = me",
  'password = "a#b" # ours',
  "socket=/run/my.sock",
  `!include ${HOME}/more.cnf`,
]);
write("more.cnf", ["[mysql]", "pager=less", "ssl_mode=REQUIRED"]);

test.each([
  ["postgres://me@db.example/shop", {}, { password: "a:b\\c" }],
  ["postgres://me@db.example/other", {}, { password: "any" }],
  ["postgres://me@/shop?host=/var/run/postgresql", {}, { password: "local" }],
  ["postgres://you@db.example/shop", {}, { password: undefined }],
  ["postgres://me@db.example/shop", { PGPASSWORD: "set" }, { password: "set" }],
  [
    "postgres://?service=live",
    { PGHOST: "else" },
    { host: "db.example", user: "app", password: "secret", port: 5432 },
  ],
  ["postgres:///stock", { PGSERVICE: "live" }, { host: "db.example", database: "stock" }],
  [
    "mysql://localhost/shop",
    { MYSQL_PWD: "set" },
    { user: "me", password: "a#b", host: "/run/my.sock", tls: { isOptional: false } },
  ],
  ["mysql://you:own@db.example/shop", {}, { user: "you", password: "own", host: "db.example", port: 3306 }],
])("%s with %j", (url, variables, address) => {
  expect(parse(url, variables)).toMatchObject(address);
});

describe("where a view's URL leads to another machine", () => {
  test.each([
    ["postgres://me@db.example/shop", "a:b\\c"],
    ["postgres://db.example?service=live", "secret"],
    ["postgres://me@else.example/shop", undefined],
    ["postgres://me@db.example/shop?hostaddr=192.0.2.1", undefined],
    ["postgres://else.example?service=live", undefined],
    ["mysql://else.example/shop", undefined],
  ])("%s gets %j", (url, password) => {
    expect(parse(url, { METAMAPS_LISTED_HOSTS_ONLY: "1" }).password).toBe(password);
  });
});

test("no file is read with no environment, nor one that is open to others", () => {
  expect(() => postgresAddress({ url: `postgres://me@db.example/shop?passfile=${HOME}/.pgpass` })).toThrow(
    "may read none",
  );
  write("open", ["*:*:*:*:seen"]);
  chmodSync(join(HOME, "open"), 0o644);
  expect(parse("postgres://me@db.example/shop", { PGPASSFILE: join(HOME, "open") }).password).toBeUndefined();
});

test("a service that is missing, or asks for the unknown, is refused", () => {
  expect(() => parse("postgres://?service=gone")).toThrow('"gone" is not defined');
  expect(() => parse("postgres://?service=odd")).toThrow('"nonsense" is not one that we know');
});
