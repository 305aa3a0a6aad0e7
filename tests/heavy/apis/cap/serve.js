import { readFileSync, rmSync } from "node:fs";
import cds from "@sap/cds";
import express from "express";

for (const end of ["", "-wal", "-shm"]) rmSync(`music.sqlite${end}`, { force: true });
cds.env.requires.auth = { kind: "dummy" };
cds.model = cds.compile.for.nodejs(await cds.load("music.cds"));
cds.db = await cds.connect.to("db", {
  kind: "sqlite",
  impl: "@cap-js/sqlite",
  credentials: { url: "music.sqlite" },
});
await cds.deploy("music.cds").to(cds.db);
await cds.db.tx(async (tx) => {
  for (const insertion of readFileSync(process.env.INSERTIONS, "utf8").split("\n")) await tx.run(insertion);
});
const app = express();
await cds.serve("Music").in(app);
app.listen(process.env.PORT, "127.0.0.1");
