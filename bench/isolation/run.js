// One caller's light requests, while another caller's heavy ones run on the same server.
import { createHmac, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import pg from "pg";
import { withPostgres } from "../postgres.js";
import { report } from "../report.js";
import { scratch } from "../scratch.js";
import { withServer } from "../server/processes.js";
import { CROWD, lightBesideHeavy } from "./cases.js";

const key = randomBytes(32).toString("hex");

function tokenOf(player) {
  const parts = [{ alg: "HS256" }, { "https://hasura.io/jwt/claims": { "x-hasura-user-id": player } }];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString("base64url")).join(".");
  return `${signed}.${createHmac("sha256", key).update(signed).digest("base64url")}`;
}

async function freePort() {
  const listener = createServer().listen(0, "127.0.0.1");
  await once(listener, "listening");
  const { port } = listener.address();
  await once(listener.close(), "close");
  return port;
}

await withPostgres(async (create) => {
  const url = await create("crowd", CROWD);
  async function setNap(seconds) {
    const client = new pg.Client(url);
    await client.connect();
    await client.query("update nap set seconds = $1", [seconds]).finally(() => client.end());
  }
  const port = await freePort();
  const command = fileURLToPath(new URL("../../dist/bin/metamaps.js", import.meta.url));
  await withServer(
    [command, "serve", url, "--port", port, "--public-url", `http://127.0.0.1:${port}`],
    { METAMAPS_HOME: scratch, METAMAPS_SERVER_JWT: JSON.stringify({ type: "HS256", key }) },
    async (server) => {
      const [heavy, light] = ["heavy", "light"].map((player) => server.as(tokenOf(player)));
      while ((await light.json("/api/connections/crowd/profile")).status === "running") await sleep(100);
      report("stall", await lightBesideHeavy(heavy, light, setNap));
    },
  );
});
