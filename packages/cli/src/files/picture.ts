import { extname } from "node:path";
import type { MapFormat } from "@metamaps/runtime";
import { wrongCall } from "../terminal/task.ts";

const FORMATS: readonly MapFormat[] = ["svg", "png", "html", "json"];

/** The format that an output's extension picks. Standard output gets SVG. */
export function formatOf(output: string | undefined): MapFormat {
  const extension = output === undefined ? "svg" : extname(output).slice(1).toLowerCase();
  const format = FORMATS.find((known) => known === extension);
  if (format) return format;
  throw wrongCall(
    `The name ${output} does not say what to write.`,
    `End it in ${FORMATS.map((known) => `.${known}`).join(", ")}.`,
  );
}
