import { cpSync } from "node:fs";
import { join } from "node:path";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, inject, test, vi } from "vitest";
import { findProgram } from "../../servers/programs.js";
import { startPostgres } from "../../servers/start.js";
import { selfSigned } from "../../support/certificate.ts";
import { scratchFolder } from "../../support/scratch.ts";

const folder = scratchFolder();

describe.skipIf(!inject("servers").postgres || !findProgram("openssl"))("PostgreSQL with TLS", () => {
  let [server, admin, cert, stranger] = [];

  /** Whether the session is encrypted, or else why there is none. */
  async function outcome(query, { host = "127.0.0.1", url = server.url, ...settings } = {}) {
    try {
      const db = await open(
        sqlAdapter({ url: `${url.replace("127.0.0.1", host)}/postgres?${query}`, ...settings }),
      );
      return (await db.run(view().node("link")).finally(() => db.close())).nodes[0].data.ssl;
    } catch (error) {
      return error.message;
    }
  }

  beforeAll(async () => {
    const own = selfSigned(folder, "DNS:localhost");
    [cert, stranger] = [own.cert, selfSigned(folder, "DNS:elsewhere").cert];
    server = await startPostgres();
    admin = new pg.Client(`${server.url}/postgres`);
    await admin.connect();
    const settings = [
      `ssl_key_file = '${own.key}'`,
      `ssl_cert_file = '${cert}'`,
      "ssl_max_protocol_version = 'TLSv1.2'",
    ];
    for (const setting of [...settings, "ssl = on"]) await admin.query(`alter system set ${setting}`);
    const [{ hba_file: rules }] = (await admin.query("show hba_file")).rows;
    await admin.query(`create role trusted superuser login; create role plain superuser login password 'secret';
      copy (values ('host all trusted all trust'), ('host all plain all password'), ('host all all all scram-sha-256')) to '${rules}';
      create view link as select ssl from pg_stat_ssl where pid = pg_backend_pid();
      create view slow as select 1 as id from pg_sleep(60)`);
    await admin.query("select pg_reload_conf()");
    await vi.waitFor(async () => expect(await outcome("")).toBe(true), { timeout: 10_000 });
  });
  afterAll(() => admin.end().then(server.stop));

  test("each sslmode checks what it says", async () => {
    expect(await outcome("sslmode=disable")).toBe(false);
    expect(await outcome("sslmode=require")).toBe(true);
    expect(await outcome("sslmode=verify-ca")).toMatch(/self-signed/);
    expect(await outcome(`sslmode=verify-ca&sslrootcert=${cert}`)).toBe(true);
    const full = `sslmode=verify-full&sslrootcert=${cert}`;
    expect(await outcome(full)).toMatch(/does not match/);
    expect(await outcome(full, { host: "localhost" })).toBe(true);
    expect(await outcome(`${full}&hostaddr=127.0.0.1`, { host: "localhost" })).toBe(true);
    expect(await outcome("ssl_min_protocol_version=TLSv1.3")).toMatch(/protocol version/);
  });

  test("the authority may be the system's, or lie in its usual place", async () => {
    expect(await outcome("sslrootcert=system", { url: inject("servers").postgres })).toMatch(
      /does not support SSL/,
    );
    expect(await outcome("sslrootcert=system", { host: "localhost" })).toMatch(/self-signed/);
    const environment = { SSL_CERT_FILE: cert };
    expect(await outcome("sslrootcert=system", { host: "localhost", environment })).toBe(true);
    expect(await outcome("sslrootcert=system", { environment })).toMatch(/does not match/);
    cpSync(stranger, join(folder, ".postgresql/root.crt"));
    expect(await outcome("sslmode=require", { environment: { HOME: folder } })).toMatch(/self-signed/);
  });

  test("channel_binding and require_auth hold the server to a way of signing in", async () => {
    const [trusted, plain] = [{ user: "trusted" }, { user: "plain", password: "secret" }];
    expect(await outcome("channel_binding=require")).toBe(true);
    expect(await outcome("channel_binding=require&sslmode=disable")).toMatch(/channel_binding is required/);
    for (const signIn of [trusted, plain]) {
      expect(await outcome("channel_binding=prefer", signIn)).toBe(true);
      expect(await outcome("", { ...signIn, environment: { PGCHANNELBINDING: "require" } })).toMatch(
        /channel_binding is required/,
      );
      expect(await outcome("require_auth=scram-sha-256", signIn)).toMatch(/require_auth does not allow/);
    }
    expect(await outcome("require_auth=!password,!none")).toBe(true);
    expect(await outcome("require_auth=!scram-sha-256")).toMatch(/require_auth does not allow/);
    expect(await outcome("require_auth=none", trusted)).toBe(true);
  });

  test("target_session_attrs turns the wrong kind of server down", async () => {
    for (const target of ["any", "primary", "read-write", "prefer-standby"])
      expect(await outcome(`target_session_attrs=${target}`)).toBe(true);
    for (const target of ["standby", "read-only"])
      expect(await outcome(`target_session_attrs=${target}`)).toMatch(`it is not ${target}`);
    expect(
      await outcome("target_session_attrs=read-only&options=-c%20default_transaction_read_only%3Don"),
    ).toBe(true);
  });

  test("a query is cancelled over TLS", async () => {
    const db = await open(sqlAdapter({ url: `${server.url}/postgres?sslmode=require` }));
    const sleepers = async () =>
      (await admin.query("select from pg_stat_activity where wait_event = 'PgSleep'")).rowCount;
    const controller = new AbortController();
    const run = db.run(view().node("slow"), { signal: controller.signal }).catch(({ code }) => code);
    await expect.poll(sleepers, { timeout: 10_000 }).toBe(1);
    controller.abort();
    expect(await run).toBe("cancelled");
    await expect.poll(sleepers, { timeout: 10_000 }).toBe(0);
    await db.close();
  });
});
