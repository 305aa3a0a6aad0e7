import { MetaMapsError, type Problem, parseView, type View } from "@metamaps/core";
import { formatCount, sourcesOf, throwProblems } from "@metamaps/core/internal";
import type { Services } from "../services.ts";
import { defaultConnection } from "../sources/offer.ts";
import { withSource } from "./view-sources.ts";

const MOST_SOURCES = 20;

/** Checks that a view is one which the server may run, and names its connections under `sources`. */
export async function admitView(services: Services, input: unknown): Promise<View> {
  const { limits } = services;
  const view = parseView(input);
  const problems: Problem[] = Object.entries(view.sources ?? {}).flatMap(([name, source]) =>
    (["url", "headers", "options"] as const)
      .filter((setting) => source[setting] !== undefined)
      .map((setting) => ({
        code: "source-not-allowed",
        path: ["sources", name, setting],
        message: "On the server, a view names no file, URL or variable.",
        hint: 'Store a connection, and name it: "sources": { "NAME": {} }.',
      })),
  );
  if ((view.maxNodes ?? 0) > limits.nodes) {
    const message = `This server draws at most ${formatCount(limits.nodes)} nodes.`;
    problems.push({ code: "too-large", path: ["maxNodes"], message, hint: "Lower the budget." });
  }
  const names = sourcesOf(view);
  if (names.length > MOST_SOURCES)
    problems.push({
      code: "too-large",
      path: ["sources"],
      message: `A view has at most ${MOST_SOURCES} sources.`,
    });
  throwProblems(problems);

  if (names.length === 0) {
    const fallback = await defaultConnection(services);
    if (fallback) return withSource(view, fallback.name);
    const hint = 'Add one: "sources": { "NAME": {} }.';
    throw new MetaMapsError("invalid-view", "The view names no connection.", { path: ["sources"], hint });
  }
  return {
    ...view,
    sources: { ...Object.fromEntries(names.map((name) => [name, {}])), ...view.sources },
  };
}
