import type { View } from "../view.ts";
import { visitView } from "./view.ts";

/** The names of the sources that a view lists or reads. Its model and its record of the schema read none. */
export function sourcesOf({ version, sources = {}, nodes, edges }: View): string[] {
  const names = new Set(Object.keys(sources));
  visitView(
    { version, nodes, edges },
    {
      source(name) {
        if (typeof name === "string") names.add(name);
        return name;
      },
    },
  );
  return [...names];
}
