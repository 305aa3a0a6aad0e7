import * as z from "zod";
import { closedObject } from "../errors/validate.ts";

const scale = closedObject({ field: z.string() });

const style = closedObject({
  shape: z.enum(["circle", "square", "diamond", "hexagon"]).optional(),
  color: z.union([z.string(), scale]).optional(),
  size: z.union([z.number().positive(), scale]).optional(),
});

/** The keys of a view that say how its map looks. None of them changes which rows are shown. */
export const appearanceShape = {
  styles: z.record(z.string(), style).optional(),
};

const appearance = z.object(appearanceShape);

export type Style = z.infer<typeof style>;
export type Appearance = z.infer<typeof appearance>;

/** The fields that a node or edge type's look depends on. A run checks them and puts them in `data`. */
export function fieldsForAppearance(view: Appearance, type: string): { field: string; path: string[] }[] {
  const own = view.styles && Object.hasOwn(view.styles, type) ? view.styles[type] : undefined;
  return (["color", "size"] as const).flatMap((channel) => {
    const setting = own?.[channel];
    return typeof setting === "object"
      ? [{ field: setting.field, path: ["styles", type, channel, "field"] }]
      : [];
  });
}
