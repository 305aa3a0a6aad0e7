import * as z from "zod";

const shape = z.object({
  kind: z.enum(["frame", "land", "water", "border", "grid", "band", "ruler"]),
  points: z.array(z.number()),
});
const span = z.object({ kind: z.literal("span"), node: z.int().nonnegative(), length: z.number() });
const caption = z.object({
  kind: z.enum(["caption", "heading"]),
  text: z.string(),
  x: z.number(),
  y: z.number(),
  side: z.enum(["below", "left", "right"]),
});

export const guideSchema: z.ZodType<Guide> = z.union([shape, span, caption]);

/** What an arrangement draws under its nodes, in the same coordinates, so that their places can be read. */
export type Guide =
  | {
      readonly kind: "frame" | "land" | "water" | "border" | "grid" | "band" | "ruler";
      /** x and y in turn. */
      readonly points: readonly number[];
    }
  /** How far to the right a node lasts. `node` is its place in the map's list. */
  | { readonly kind: "span"; readonly node: number; readonly length: number }
  | {
      readonly kind: "caption" | "heading";
      readonly text: string;
      readonly x: number;
      readonly y: number;
      /** Where the text lies, seen from that point. */
      readonly side: "below" | "left" | "right";
    };
