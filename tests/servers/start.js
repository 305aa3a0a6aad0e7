// Throw-away database servers on loopback, for tests and benchmarks.
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import mysql from "mysql2/promise";
import pg from "pg";
import { findOrInstall, findProgram, isRoot, unprivileged } from "./programs.js";

const run = promisify(execFile);
const PASSWORD = "throw-away";
const START_MS = 60_000;

/** MySQL takes a password only over TLS, for which it makes a certificate of its own. */
const ANY_TLS = { ssl: { rejectUnauthorized: false } };
export const MYSQL_TLS = process.env.METAMAPS_TEST_MYSQLD ? ANY_TLS : {};

/** Resolves to `{ url, stop }`, or to undefined if the server cannot be had. The URL names no database. */
export async function startPostgres() {
  const initdb = findOrInstall(["initdb"], { apt: ["postgresql"], conda: "postgresql" });
  if (!initdb) return undefined;
  const { folder, port, asUser } = await prepare();
  writeFileSync(join(folder, "password"), PASSWORD);
  const data = join(folder, "data");
  const setUp = [
    "-U",
    "postgres",
    "-A",
    "scram-sha-256",
    "--pwfile",
    join(folder, "password"),
    "-E",
    "UTF8",
    "--locale=C",
    "--no-sync",
  ];
  await run(initdb, ["-D", data, ...setUp], asUser);

  const url = `postgres://postgres:${PASSWORD}@127.0.0.1:${port}`;
  const args = [
    "-D",
    data,
    "-p",
    String(port),
    "-h",
    "127.0.0.1",
    "-k",
    folder,
    "-F",
    "-c",
    "timezone=Asia/Kathmandu",
  ];
  const server = spawn(join(dirname(realpathSync(initdb)), "postgres"), args, {
    ...asUser,
    stdio: ["ignore", "ignore", "pipe"],
  });
  return whenReady(server, folder, url, "SIGQUIT", () => signInToPostgres(url));
}

/** MariaDB, or the MySQL server that METAMAPS_TEST_MYSQLD names. */
export async function startMariaDb({ mysqld = process.env.METAMAPS_TEST_MYSQLD, flags = [] } = {}) {
  const program =
    mysqld ?? findOrInstall(["mariadbd"], { apt: ["mariadb-server-core", "mariadb-client-core"] });
  if (!program) return undefined;
  const { folder, port, asUser: asNobody } = await prepare();
  // MySQL may be installed in root's home, where no one else can run it.
  const asUser = mysqld ? { cwd: folder } : asNobody;
  const common = [
    "--no-defaults",
    ...(mysqld && isRoot ? ["--user=root"] : []),
    `--datadir=${join(folder, "data")}`,
    `--tmpdir=${folder}`,
    "--innodb-flush-log-at-trx-commit=0",
  ];
  if (mysqld) await run(mysqld, [...common, "--initialize-insecure"], asUser);
  else
    await run(
      findProgram("mariadb-install-db"),
      [...common, "--skip-test-db", "--skip-name-resolve", "--force"],
      asUser,
    );

  const grant = `create user admin@'%' identified by '${PASSWORD}';\ngrant all on *.* to admin@'%' with grant option;\n`;
  writeFileSync(join(folder, "start.sql"), grant);
  const url = `mysql://admin:${PASSWORD}@127.0.0.1:${port}`;
  const args = [
    ...common,
    `--port=${port}`,
    "--bind-address=127.0.0.1",
    `--socket=${join(folder, "socket")}`,
    `--init-file=${join(folder, "start.sql")}`,
  ];
  const quiet = [
    "--skip-name-resolve",
    "--skip-log-bin",
    "--default-time-zone=+05:45",
    ...(mysqld ? ["--mysqlx=off"] : []),
  ];
  const server = spawn(program, [...args, ...quiet, ...flags], {
    ...asUser,
    stdio: ["ignore", "ignore", "pipe"],
  });
  return whenReady(server, folder, url, "SIGKILL", async () =>
    (await mysql.createConnection({ uri: url, ...(mysqld && ANY_TLS) })).end(),
  );
}

/** PgBouncer in transaction mode, with a single connection to each database of the server at `url`. */
export async function startPgBouncer(url) {
  const program = findOrInstall(["pgbouncer"], { apt: ["pgbouncer"], conda: "pgbouncer" });
  if (!program) throw new Error("PgBouncer is not installed, and cannot be installed from here.");
  const { folder, port, asUser } = await prepare();
  const lines = [
    "[databases]",
    `* = host=127.0.0.1 port=${new URL(url).port}`,
    "[pgbouncer]",
    "listen_addr = 127.0.0.1",
    `listen_port = ${port}`,
    "unix_socket_dir =",
    "auth_type = scram-sha-256",
    "auth_file = users",
    "admin_users = postgres",
    "pool_mode = transaction",
    "default_pool_size = 1",
  ];
  writeFileSync(join(folder, "pgbouncer.ini"), `${lines.join("\n")}\n`);
  writeFileSync(join(folder, "users"), `"postgres" "${PASSWORD}"\n`);
  const own = url.replace(/\d+$/, port);
  const server = spawn(program, ["pgbouncer.ini"], { ...asUser, stdio: ["ignore", "ignore", "pipe"] });
  return whenReady(server, folder, own, "SIGKILL", () => signInToPostgres(own));
}

async function signInToPostgres(url) {
  const client = new pg.Client(`${url}/postgres`);
  await client.connect();
  await client.end();
}

/** It asks for a password, as the others do. */
export async function startMongoDb() {
  const mongod = findOrInstall(["mongod"], { conda: "mongodb" });
  if (!mongod) return undefined;
  const { MongoClient } = await import("mongodb");
  const { folder, port } = await prepare();
  const args = [
    "--dbpath",
    folder,
    "--port",
    String(port),
    "--bind_ip",
    "127.0.0.1",
    "--nounixsocket",
    "--auth",
  ];
  const server = spawn(mongod, [...args, "--wiredTigerCacheSizeGB", "0.5"], {
    stdio: ["ignore", "ignore", "pipe"],
  });
  return whenReady(server, folder, `mongodb://admin:${PASSWORD}@127.0.0.1:${port}`, "SIGKILL", async () => {
    const client = new MongoClient(`mongodb://127.0.0.1:${port}`, { serverSelectionTimeoutMS: 200 });
    await client
      .db("admin")
      .command({ createUser: "admin", pwd: PASSWORD, roles: ["root"] })
      .finally(() => client.close());
  });
}

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await promisify(probe.close.bind(probe))();
  return port;
}

async function prepare() {
  const folder = mkdtempSync(join(tmpdir(), "metamaps-server-"));
  const user = unprivileged();
  if (isRoot) chownSync(folder, user.uid, user.gid);
  return { folder, port: await freePort(), asUser: { ...user, cwd: folder } };
}

async function whenReady(server, folder, url, stopSignal, probe) {
  let log = "";
  server.stderr.on("data", (text) => {
    log = (log + text).slice(-4000);
  });
  const ended = once(server, "exit");
  const kill = () => server.kill(stopSignal);
  process.once("exit", kill);
  const stop = async () => {
    kill();
    await ended;
    process.off("exit", kill);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };

  let refusal;
  for (
    const deadline = Date.now() + START_MS;
    Date.now() < deadline && server.exitCode === null;
    await sleep(100)
  ) {
    refusal = await probe().then(
      () => undefined,
      (error) => error,
    );
    if (!refusal) return { url, stop };
  }
  await stop();
  throw new Error(`${server.spawnfile} did not start: ${refusal?.message}\n${log}`);
}
