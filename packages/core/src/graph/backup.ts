import * as z from "zod";
import { type Problem, throwProblems } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { refuseNewerVersion, validate } from "../errors/validate.ts";
import { FIELD_TYPES } from "../values/value.ts";
import { viewSchema } from "../view/schema/view.ts";
import type { GraphEdge, LaidOutMap, NodeTypeInfo, PlacedNode } from "./graph.ts";
import { guideSchema } from "./guides.ts";

const data = z.record(z.string(), z.unknown());
const names = z.array(z.string());
const count = z.int().nonnegative();

const node = z.object({
  id: z.string(),
  type: z.string(),
  key: z.array(z.unknown()),
  label: z.string(),
  z: z.int(),
  x: z.number(),
  y: z.number(),
  r: z.number().nonnegative(),
  data,
} satisfies Record<keyof PlacedNode, z.ZodType>);

const backupSchema = z.object({
  version: z.literal(1),
  view: viewSchema.partial(),
  sentence: z.string().optional(),
  nodes: z.array(node),
  edges: z.array(
    z.object({
      type: z.string(),
      from: z.string(),
      to: z.string(),
      data: data.optional(),
      weight: z.number().optional(),
    } satisfies Record<keyof GraphEdge, z.ZodType>),
  ),
  layers: z.array(z.object({ z: z.int(), label: z.string() })),
  totals: z.record(z.string(), z.object({ shown: count, total: count })),
  warnings: z.array(z.object({ code: z.string(), message: z.string() })),
  types: z
    .record(
      z.string(),
      z.object({
        table: z.string(),
        key: names,
        label: names,
        fields: z.record(z.string(), z.enum(FIELD_TYPES)),
      } satisfies Record<keyof NodeTypeInfo, z.ZodType>),
    )
    .optional(),
  sensitive: z.record(z.string(), z.record(z.string(), z.enum(["secret", "personal"]))).optional(),
  guides: z.array(guideSchema).optional(),
} satisfies Record<keyof LaidOutMap, z.ZodType>);

const MOST_PROBLEMS = 10;

/** Checks a backup that was read from a file. It draws with no source. */
export function parseBackup(input: unknown): LaidOutMap {
  refuseNewerVersion(input, "backup", 1);
  const backup = validate(backupSchema, input, "invalid-backup") as LaidOutMap;
  const problems: Problem[] = [];
  const report = (path: Problem["path"], message: string): void => {
    problems.push({
      code: "invalid-backup",
      path,
      message,
      hint: "Mend the file, or make it again from its view.",
    });
  };
  const ids = new Set<string>();
  backup.nodes.forEach(({ id }, i) => {
    if (ids.has(id)) report(["nodes", i, "id"], `Two nodes have the id ${quote(id)}.`);
    ids.add(id);
  });
  backup.edges.forEach((edge, i) => {
    for (const end of ["from", "to"] as const)
      if (!ids.has(edge[end])) report(["edges", i, end], `There is no node ${quote(edge[end])}.`);
  });
  throwProblems(problems.slice(0, MOST_PROBLEMS));
  const { version = 1, nodes = [] } = backup.view as Partial<LaidOutMap["view"]>;
  return { ...backup, view: { ...backup.view, version, nodes } };
}
