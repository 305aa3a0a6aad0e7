import * as z from "zod";

export const scalarSchema = z.union([z.string(), z.number(), z.boolean(), z.null()]);

export type Scalar = z.infer<typeof scalarSchema>;
