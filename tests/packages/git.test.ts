import { cpSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { INSTALL_MS, INSTALLED, newProject, run } from "./project.ts";

const scratch = scratchFolder();
let project;

beforeAll(async () => {
  // A repository of its own holds today's files, whether or not they are committed.
  const repository = join(scratch, "repository");
  const isSource = (path) => ![".git", "node_modules", "dist"].includes(basename(path));
  cpSync(ROOT, repository, { recursive: true, filter: isSource });
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "--message", "All files"]])
    await run(repository, "git", args);
  project = await newProject(join(scratch, "project"), [`git+${pathToFileURL(repository)}`]);
}, INSTALL_MS);

test.each(Object.keys(INSTALLED))("installed from a git URL, %s", (name) => INSTALLED[name](project));
