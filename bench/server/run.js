// The gateway beside PostGraphile, and the server under load.
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { withPostgres } from "../postgres.js";
import { report } from "../report.js";
import { scratch } from "../scratch.js";
import { renderUnderLoad } from "./load.js";
import { withServer } from "./processes.js";
import { compareQueries, MUSIC } from "./queries.js";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));

await withPostgres(async (create) => {
  const url = await create("music", MUSIC);
  const serve = [path("../../dist/bin/metamaps.js"), "serve", url, "--port", "0"];
  await withServer(
    [...serve, "--limit", "requestsPerMinute=1000000"],
    { METAMAPS_HOME: scratch },
    async (metamaps) => {
      while ((await metamaps.json("/api/connections/music/profile")).status === "running") await sleep(100);
      await withServer([path("postgraphile.js"), url], {}, async (postgraphile) =>
        report("gateway", await compareQueries(metamaps, postgraphile)),
      );
      report("load", await renderUnderLoad(metamaps));
    },
  );
});
