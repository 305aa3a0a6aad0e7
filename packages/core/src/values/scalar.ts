import * as z from "zod";

export type Scalar = string | number | boolean | null;

export type Json = Scalar | Json[] | { [key: string]: Json };

export const scalarSchema = z.union([z.string(), z.number(), z.boolean(), z.null()]);
