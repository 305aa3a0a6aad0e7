import { join, resolve } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { digest } from "../digest.ts";
import type { ServerOptions } from "../options.ts";
import { engineOf } from "../store/engine.ts";

const NAME_LENGTH = 16;
const OWN_FOLDER = new RegExp(String.raw`^[/\\]+[0-9a-f]{${NAME_LENGTH}}([/\\]+)?`);

/** Named after what the files hold, so that other files never replace them, and the same files are the same source. */
export function uploadsFolder(options: ServerOptions, content: string): string {
  const home = homeOf(options);
  if (home) return join(home, digest(content).slice(0, NAME_LENGTH));
  throw new MetaMapsError("source-not-allowed", "This server takes no files.", {
    hint: "Put them in a folder that the server may read, and connect that by its path.",
  });
}

/** JSON in which each uploaded file goes by its own name, since where we keep it means nothing to its owner. */
export function withoutUploadPaths(options: ServerOptions, json: string): string {
  const home = homeOf(options);
  if (!home) return json;
  return json.split(JSON.stringify(home).slice(1, -1)).reduce((before, rest) => {
    const whole = before.endsWith('"message":"') ? "Your upload" : "your upload";
    return before + rest.replace(OWN_FOLDER, (_, slash) => (slash ? "" : whole));
  });
}

function homeOf({ shared, store }: ServerOptions): string | undefined {
  return !shared && engineOf(store) === "sqlite" ? `${resolve(store)}.uploads` : undefined;
}
