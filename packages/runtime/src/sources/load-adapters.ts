import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Adapter, MetaMapsError } from "@metamaps/core";
import type { AdapterPlugin } from "./settings.ts";

/** Imports the adapters that `--adapter` or a server names. Nothing else loads a third party's code, and a view least of all. */
export async function loadAdapters(names: readonly string[] = []): Promise<AdapterPlugin[]> {
  return (await Promise.all(names.map(load))).flat();
}

async function load(name: string): Promise<AdapterPlugin[]> {
  const exported: Record<string, unknown> = await locate(name)
    .then((url) => import(url))
    .catch((cause: Error) => {
      throw new MetaMapsError(
        "missing-driver",
        `The adapter ${name} cannot be loaded: ${cause.message.split("\n")[0]}`,
        {
          hint: /\.[cm]?ts$/.test(name)
            ? "Compile it to JavaScript first."
            : "Give the path of a JavaScript file, or the name of a package that is installed here.",
          cause,
        },
      );
    });
  const { default: main } = exported;
  // A CommonJS module's exports all sit under `default`.
  const defined = [...Object.values(exported), ...Object.values(main ?? {})].filter(
    (value) => typeof value === "function" && "schemes" in value,
  );
  if (defined.length > 0) return defined as AdapterPlugin[];
  if (typeof main === "function") return [main as AdapterPlugin];
  if (typeof (main as Adapter | undefined)?.scan === "function") return [() => main as Adapter];
  throw new MetaMapsError("invalid-source", `${name} exports no adapter.`, {
    hint: "Export what `defineAdapter` returns. docs/adapters.md shows how.",
  });
}

/** A package is looked for from the working directory, as the user's own code would. */
async function locate(name: string): Promise<string> {
  if (/^[./]|\.[cm]?js$/.test(name) && existsSync(name)) return pathToFileURL(name).href;
  const { resolve: resolveImport } = await import("import-meta-resolve");
  const url = resolveImport(name, pathToFileURL(resolve("index.js")).href);
  if (!url.startsWith("file:")) throw new Error("it is not on this machine.");
  return url;
}
