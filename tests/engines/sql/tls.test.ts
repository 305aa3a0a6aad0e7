import { execFileSync } from "node:child_process";
import { chmodSync, chownSync } from "node:fs";
import { join } from "node:path";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import pg from "pg";
import { expect, inject, onTestFinished, test, vi } from "vitest";
import { findProgram, isRoot, unprivileged } from "../../servers/programs.js";
import { startPostgres } from "../../servers/start.js";
import { scratchFolder } from "../../support/scratch.ts";

const folder = scratchFolder();

test.skipIf(!inject("servers").postgres || !findProgram("openssl"))(
  "each sslmode checks what it says",
  async () => {
    const [key, cert] = [join(folder, "key.pem"), join(folder, "cert.pem")];
    const subject = ["-subj", "/CN=localhost", "-addext", "subjectAltName=DNS:localhost"];
    execFileSync(
      "openssl",
      [
        "req",
        "-x509",
        "-newkey",
        "rsa:2048",
        "-nodes",
        "-days",
        "1",
        "-keyout",
        key,
        "-out",
        cert,
        ...subject,
      ],
      { stdio: "ignore" },
    );
    chmodSync(folder, 0o755);
    chmodSync(key, 0o600);
    if (isRoot) chownSync(key, unprivileged().uid, unprivileged().gid);

    const server = await startPostgres();
    onTestFinished(server.stop);
    const admin = new pg.Client(`${server.url}/postgres`);
    await admin.connect();
    for (const setting of [`ssl_key_file = '${key}'`, `ssl_cert_file = '${cert}'`, "ssl = on"])
      await admin.query(`alter system set ${setting}`);
    await admin.query(
      "select pg_reload_conf(); create view link as select ssl from pg_stat_ssl where pid = pg_backend_pid()",
    );
    await admin.end();

    const isEncrypted = async (query, host = "127.0.0.1") => {
      try {
        const db = await open(
          sqlAdapter({ url: `${server.url.replace("127.0.0.1", host)}/postgres?${query}` }),
        );
        return (await db.run(view().node("link")).finally(() => db.close())).nodes[0].data.ssl;
      } catch (error) {
        return error.code;
      }
    };
    await vi.waitFor(async () => expect(await isEncrypted("")).toBe(true), { timeout: 10_000 });
    expect(await isEncrypted("sslmode=disable")).toBe(false);
    expect(await isEncrypted("sslmode=require")).toBe(true);
    expect(await isEncrypted("sslmode=verify-ca")).toBe("connection-failed");
    expect(await isEncrypted(`sslmode=verify-ca&sslrootcert=${cert}`)).toBe(true);
    expect(await isEncrypted(`sslmode=verify-full&sslrootcert=${cert}`)).toBe("connection-failed");
    expect(await isEncrypted(`sslmode=verify-full&sslrootcert=${cert}`, "localhost")).toBe(true);
  },
);
