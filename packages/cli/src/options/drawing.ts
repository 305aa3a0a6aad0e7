import { type Command, InvalidArgumentError, Option } from "commander";

/** The flags as commander hands them over. */
export interface DrawingFlags {
  readonly z?: number | undefined;
  readonly stacked?: boolean | undefined;
  readonly theme?: "metagame" | "light" | undefined;
  readonly redact?: boolean | undefined;
}

export function addDrawingOptions(command: Command): Command {
  return command
    .option("--z <layer>", "draw one layer, with its neighbours as ghosts", parseLayer)
    .option("--stacked", "draw the layers as a stack of tilted planes")
    .addOption(themeOption())
    .option("--redact", "mask personal fields, in labels and keys too");
}

export function themeOption(): Option {
  return new Option("--theme <name>", "the look; light is for print").choices(["metagame", "light"]);
}

/** The options for `renderMap`, picked out of all the flags of a command. */
export function drawingOptions({ z, stacked, theme, redact }: DrawingFlags): DrawingFlags {
  return { z, stacked, theme, redact };
}

function parseLayer(text: string): number {
  if (!/^-?\d{1,15}$/.test(text))
    throw new InvalidArgumentError("A layer is a whole number, such as 0 or 2024.");
  return Number(text);
}
