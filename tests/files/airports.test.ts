import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { folderOf } from "./folder.ts";

const folder = folderOf(scratchFolder(), {
  "airports.csv":
    "id,name,city,country,latitude,longitude\n1,A,West,X,10,-70\n2,B,East,Y,-20.5,20\n3,C,Pole,Z,-90,0\n",
  "routes.csv": "source_airport_id,destination_airport_id,equipment\n1,2,320 77W\n2,1,320\n\\N,1,777\n",
});

test("the airports example draws a folder in the form of OpenFlights", async () => {
  const backup = join(folder, "map.json");
  await promisify(execFile)(process.execPath, [join(ROOT, "examples/airports/draw.js"), folder, backup]);
  const { nodes, edges } = JSON.parse(readFileSync(backup, "utf8"));
  const [west, east] = nodes;
  expect([nodes.length, edges.length, west.x < east.x, west.y < east.y]).toEqual([2, 1, true, true]);
});
