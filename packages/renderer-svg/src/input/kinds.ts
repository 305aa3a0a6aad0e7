import { type Catalog, type Graph, MetaMapsError } from "@metamaps/core";

type Parts = Readonly<Record<string, unknown>>;

/** Plain JavaScript may pass anything. Only the outline is looked at, so a large graph costs no more. */
export function requireGraph(given: Graph): void {
  if (isGraph(partsOf(given))) return;
  throw new MetaMapsError("invalid-value", `Expected a graph, but found ${kindOf(given)}.`, {
    hint: "Pass what `await connection.run(view)` gives.",
  });
}

export function requireCatalog(given: Catalog): void {
  if (isCatalog(partsOf(given))) return;
  throw new MetaMapsError("invalid-catalog", `Expected a catalog, but found ${kindOf(given)}.`, {
    hint: "Pass what `connection.catalog()` or `await connection.profile()` gives.",
  });
}

function isGraph({ view, totals, nodes, edges, layers }: Parts): boolean {
  return [view, totals].every(isObject) && [nodes, edges, layers].every(Array.isArray);
}

function isCatalog({ tables, relations }: Parts): boolean {
  return [tables, relations].every(Array.isArray);
}

function kindOf(given: unknown): string {
  if (given === undefined || given === null) return "nothing";
  if (typeof given !== "object") return typeof given === "string" ? "text" : `a ${typeof given}`;
  if (Array.isArray(given)) return "a list";
  const parts = partsOf(given);
  if (typeof parts.then === "function") return "a promise that was not awaited";
  if (typeof parts.run === "function") return "a connection";
  if (isGraph(parts)) return "a graph";
  if (isCatalog(parts)) return "a catalog";
  const isView = typeof parts.node === "function" || (parts.version && parts.nodes && !parts.view);
  return isView ? "a view" : "another kind of object";
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function partsOf(given: unknown): Parts {
  return isObject(given) ? (given as Parts) : {};
}
