// The engine's advice names options, settings and flags. The studio has controls in place of those.

const IN_SETTINGS = "under More settings of the source";

const CONTROLS: readonly (readonly [RegExp, string])[] = [
  [/^Pass --option .*/s, "Say which under More settings, or choose the files and answer there."],
  [/\(`maxNodes`\)/, "(Most nodes, in the Map tab)"],
  [
    /Raise the setting `timeout`, or lower `pageSize`/,
    `Raise the Time-out, or lower the Page size, ${IN_SETTINGS}`,
  ],
  [/\(the setting `timeout`\)/, IN_SETTINGS],
  [/, such as the setting `token`/, ": a Bearer token, or a header under More settings"],
  [/add the setting `pushDown: false`/, `turn off "Let the server filter and sort" ${IN_SETTINGS}`],
  [/add the setting `baseUrl.*?`/, `give the base URL ${IN_SETTINGS}`],
  [/with the setting `baseUrl.*?`/, `using the base URL ${IN_SETTINGS}`],
  [/as a file: the setting `schema.*?`/, IN_SETTINGS],
  [/Correct the view, or take .* `check`/, "Repair the map to mend it"],
  [/Open the link that `metamaps serve` printed/, "Open the link that the server printed when it started"],
  [/, with --allow-\w+/, ""],
];
const FLAG = /(^|[\s(`])--[a-z]|`metamaps |the (option|setting|method) `/i;

/** Advice in which each of those has become its control. A sentence about one that has none is left out. */
export function inStudioWords(advice: string): string {
  const reworded = CONTROLS.reduce((text, [flag, control]) => text.replace(flag, control), advice);
  return reworded
    .split(/(?<=[.?]) (?=[A-Z-])/)
    .filter((sentence) => !FLAG.test(sentence))
    .join(" ");
}

/** One way to read a file that could be read in several. */
export interface Choice {
  readonly setting: string;
  readonly value: string;
  readonly effect: string;
}

export function choicesIn(advice: string): Choice[] {
  const ways =
    /^Pass (--option .*?)\. For this table alone/s.exec(advice)?.[1]?.split(/, or (?=--option)/) ?? [];
  return ways.map((way) => {
    const [, setting = "", value = "", effect = ""] = /^--option (\w+)=(\S+) (.*)/s.exec(way) ?? [];
    return { setting, value, effect };
  });
}
