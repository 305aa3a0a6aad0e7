// A throw-away Trino on loopback: a coordinator and a worker, with TLS, a password and a token.
import { execFileSync, spawn } from "node:child_process";
import { createHmac, pbkdf2Sync, randomBytes } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findOrInstall } from "../servers/programs.js";
import { freePort } from "../servers/start.js";

const PLUGINS = ["tpch", "memory", "hive", "password-authenticators"];
const START_MS = 300_000;
const USER = "tester";
const PASSWORD = "throw-away";

/** Resolves to `{ port, tlsPort, certificate, user, password, token, stop }`. Hive reads the folder `warehouse`. */
export async function startTrino({ warehouse } = {}) {
  const launcher = findOrInstall(["trino-server"], { conda: "trino-server" });
  if (!launcher) throw new Error("Trino is installed from conda-forge, which needs micromamba on PATH.");
  const prefix = dirname(dirname(launcher));
  const home = join(prefix, "opt/trino-server");
  const folder = mkdtempSync(join(tmpdir(), "metamaps-trino-"));
  const write = (name, settings) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    const lines = Object.entries(settings).map(([key, value]) => `${key}=${value}\n`);
    writeFileSync(join(folder, name), lines.join(""));
  };
  mkdirSync(join(folder, "plugin"));
  for (const name of PLUGINS) symlinkSync(join(home, "plugin", name), join(folder, "plugin", name));
  write("etc/catalog/tpch.properties", { "connector.name": "tpch", "tpch.column-naming": "STANDARD" });
  write("etc/catalog/memory.properties", { "connector.name": "memory" });
  write("etc/catalog/hive.properties", {
    "connector.name": "hive",
    "hive.metastore": "file",
    "hive.metastore.catalog.dir": `file://${warehouse ?? join(folder, "warehouse")}`,
    "hive.security": "allow-all",
  });
  write("etc/password-authenticator.properties", {
    "password-authenticator.name": "file",
    "file.password-file": "passwords",
  });
  const signIn = writeSignIn(folder, join(prefix, "bin/keytool"));

  const [port, tlsPort, workerPort] = [await freePort(), await freePort(), await freePort()];
  const shared = {
    "node.environment": "test",
    "node.bind-ip": "127.0.0.1",
    "node.internal-address": "127.0.0.1",
    "discovery.uri": `http://127.0.0.1:${port}`,
    "internal-communication.shared-secret": randomBytes(32).toString("hex"),
    "plugin.dir": "plugin",
    "http-server.log.enabled": false,
    "query.max-memory-per-node": "1200MB",
  };
  write("coordinator.properties", {
    ...shared,
    coordinator: true,
    "node-scheduler.include-coordinator": false,
    "http-server.http.port": port,
    "http-server.https.enabled": true,
    "http-server.https.port": tlsPort,
    "http-server.https.keystore.path": "keys.p12",
    "http-server.https.keystore.key": PASSWORD,
    "http-server.authentication.type": "PASSWORD,JWT",
    "http-server.authentication.jwt.key-file": "token.key",
    "http-server.authentication.allow-insecure-over-http": true,
    "query.max-history": 1000,
  });
  write("worker.properties", { ...shared, coordinator: false, "http-server.http.port": workerPort });

  const log = openSync(join(folder, "log"), "a");
  const nodes = ["coordinator", "worker"].map((name) => {
    const flags = [
      "-Xmx2G",
      "-XX:+UseG1GC",
      "-Djdk.attach.allowAttachSelf=true",
      `-Dconfig=${name}.properties`,
    ];
    const args = [...flags, `-Dnode.id=${name}`, "-cp", join(home, "lib/*"), "io.trino.server.TrinoServer"];
    const node = spawn(join(prefix, "bin/java"), args, { cwd: folder, stdio: ["ignore", log, log] });
    return { node, exit: once(node, "exit") };
  });
  const kill = () => {
    for (const { node } of nodes) node.kill("SIGKILL");
  };
  process.once("exit", kill);
  const stop = async () => {
    kill();
    await Promise.all(nodes.map(({ exit }) => exit));
    rmSync(folder, { recursive: true, force: true });
  };

  for (const until = Date.now() + START_MS; ; await sleep(1000)) {
    const isUp = await runInTrino(
      port,
      "select count(name) from (select n_name as name from tpch.tiny.nation)",
    ).catch(() => false);
    if (isUp) return { port, tlsPort, ...signIn, stop };
    if (Date.now() < until && nodes.every(({ node }) => node.exitCode === null)) continue;
    const lastWords = readFileSync(join(folder, "log"), "utf8").slice(-3000);
    await stop();
    throw new Error(`Trino did not start:\n${lastWords}`);
  }
}

/** Runs one statement with none of our own code, and resolves to its rows. */
export async function runInTrino(port, statement, schema = "default") {
  const headers = { "x-trino-user": USER, "x-trino-catalog": "memory", "x-trino-schema": schema };
  let rows = [];
  let response = await fetch(`http://127.0.0.1:${port}/v1/statement`, {
    method: "POST",
    headers,
    body: statement,
  });
  for (;;) {
    const { data = [], error, nextUri } = await response.json();
    if (error) throw new Error(`${error.message}: ${statement.slice(0, 200)}`);
    rows = rows.concat(data);
    if (!nextUri) return rows;
    response = await fetch(nextUri, { headers });
  }
}

function writeSignIn(folder, keytool) {
  const store = ["-alias", "trino", "-keystore", join(folder, "keys.p12"), "-storepass", PASSWORD];
  const subject = ["-keyalg", "EC", "-dname", "CN=127.0.0.1", "-ext", "san=ip:127.0.0.1"];
  const certificate = join(folder, "certificate.pem");
  execFileSync(keytool, ["-genkeypair", ...store, ...subject], { stdio: "ignore" });
  execFileSync(keytool, ["-exportcert", "-rfc", ...store, "-file", certificate], { stdio: "ignore" });

  const salt = randomBytes(16);
  const hash = pbkdf2Sync(PASSWORD, salt, 1000, 32, "sha1");
  writeFileSync(join(folder, "passwords"), `${USER}:1000:${salt.toString("hex")}:${hash.toString("hex")}\n`);

  const key = randomBytes(32);
  writeFileSync(join(folder, "token.key"), key.toString("base64"));
  const claims = [{ alg: "HS256", typ: "JWT" }, { sub: USER }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString("base64url"))
    .join(".");
  const token = `${claims}.${createHmac("sha256", key).update(claims).digest("base64url")}`;
  return { certificate, user: USER, password: PASSWORD, token };
}
