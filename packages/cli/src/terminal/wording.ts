import { flagName } from "../options/flag-name.ts";

/** What has no flag of the same name. */
const PHRASES: Readonly<Record<string, string>> = {
  "(`maxNodes`)": "(maxNodes, --max-nodes)",
  "the method `check`": "`metamaps check --prune`",
  "The method `spellOut` gives": "--save-view writes",
  "the setting `timeout`": "--timeout",
  "the setting `token`": '--header "Authorization: Bearer …"',
};

/** The library's advice names a call's options and an adapter's settings. This names their flags instead. */
export function inFlags(advice: string): string {
  return Object.entries(PHRASES)
    .reduce((text, [phrase, flag]) => text.replaceAll(phrase, flag), advice)
    .replace(/the option `set: \{ "(.*?)": "(.*?)" \}`/g, "--set $1=$2")
    .replace(/the option `(\w+)`/g, (_, name: string) => flagName(name))
    .replace(/the setting `(\w+): "?(.*?)"?`/g, "--option $1=$2");
}
