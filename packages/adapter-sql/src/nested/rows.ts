import type { Level, NestedStep } from "@metamaps/core";
import { fieldOf } from "../compile/fields.ts";
import type { Dialect, Nesting, RawPage } from "../dialect.ts";

type Decode = (row: unknown[]) => unknown[];

const decodersByStep = new WeakMap<NestedStep, Map<number, Decode>>();

/** The result's columns after the first, which holds a row's level, and where each level's own start among them. */
export function layoutOf(
  nesting: Nesting | undefined,
  { levels, sent: places }: NestedStep,
): { sent: { level: Level; start: number }[]; width: number } {
  let width = 0;
  const sent = places.map((place) => {
    const level = levels[place] as Level;
    const start = nesting?.shared ? 0 : width;
    width = Math.max(width, start + level.fields.length);
    return { level, start };
  });
  return { sent, width };
}

/** The result's rows, each with its own fields right after its level. */
export async function* levelRows(
  dialect: Dialect,
  step: NestedStep,
  pages: AsyncIterable<RawPage>,
): AsyncGenerator<RawPage> {
  const decoders = decodersByStep.get(step) ?? decodersOf(dialect, step);
  decodersByStep.set(step, decoders);
  for await (const page of pages)
    yield decoders.size === 0 ? page : page.map((row) => decoders.get(Number(row[0]))?.(row) ?? row);
}

function decodersOf({ syntax, nesting }: Dialect, step: NestedStep): Map<number, Decode> {
  const decoders = new Map<number, Decode>();
  for (const { level, start } of layoutOf(nesting, step).sent) {
    const own = level.fields.map(({ name }) => syntax.decoder(fieldOf(level, name)));
    if (start === 0 && own.every((decode) => !decode)) continue;
    decoders.set(level.derivation.place, (row) => [
      row[0],
      ...own.map((decode, i) => (decode ? decode(row[1 + start + i]) : row[1 + start + i])),
    ]);
  }
  return decoders;
}
