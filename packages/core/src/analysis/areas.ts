import pluralize from "pluralize";
import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { wordsOf } from "../catalog/names.ts";
import { capitalized, nounFor } from "../catalog/nouns.ts";
import { roleOf } from "../catalog/roles.ts";
import { append } from "../values/lists.ts";
import { communities } from "./leiden.ts";
import { buildNetwork } from "./network.ts";

/** A diagram of up to this many tables reads well, so they are not divided. */
const MOST_UNDIVIDED = 12;
const MOST_IN_AN_AREA = 20;
const FEWEST_IN_AN_AREA = 3;
/** How much a tie counts, beside a plain relation's 1. */
const WEIGHT = { owner: 3, prefix: 1 };

export interface Area {
  readonly name: string;
  /** The best linked first. */
  readonly tables: readonly Table[];
}

type Tie = readonly [Table, Table, number];

/** Gathers tables into named subject areas: as the model says, or else by schema, then by links and by the starts of names. */
export function subjectAreas(catalogs: CatalogLookup): Area[] {
  const [chosen, homes] = [new Map<string, Table[]>(), new Map<string, Table[]>()];
  for (const table of catalogs.tables) {
    const home = [catalogs.sources.length > 1 && table.source, table.schema].filter(Boolean).join(": ");
    append(table.area === undefined ? homes : chosen, table.area ?? home, table);
  }
  const weightOf = (table: Table): number =>
    (catalogs.referencesTo(table).length + catalogs.referencesFrom(table).length / 2 + 1) *
    (roleOf(catalogs, table) === "entity" ? 2 : 1);
  const weights = new Map(catalogs.tables.map((table) => [table, weightOf(table)]));
  const ranked = (tables: readonly Table[]): Table[] =>
    tables.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));

  const found = [...homes].flatMap(([home, tables]): Area[] => {
    const inHome = (name: string): string => (homes.size > 1 && home ? `${home}: ${name}` : name);
    if (tables.length <= MOST_UNDIVIDED)
      return [{ name: (homes.size > 1 && home) || nameOf(ranked(tables), 0), tables: ranked(tables) }];
    // A view repeats its tables, so its links would only blur their areas.
    const stored = tables.filter(({ kind }) => kind !== "view");
    const shared = sharedWords(stored);
    const ties = tiesAmong(catalogs, stored, shared);
    const groups = withChipsJoined(divide(stored, ties), ties);
    const views = tables.filter(({ kind }) => kind === "view");
    const rest = new Map<string, Table[]>();
    for (const table of [...groups.filter(isChip).flat(), ...views]) {
      const isUpkeep = roleOf(catalogs, table) === "housekeeping";
      append(rest, table.kind === "view" ? "Views" : isUpkeep ? "Housekeeping" : "Other tables", table);
    }
    return [
      ...groups
        .filter((group) => !isChip(group))
        .sort((a, b) => b.length - a.length)
        .map((group) => ({ name: inHome(nameOf(ranked(group), shared)), tables: ranked(group) })),
      ...[...rest].map(([name, group]) => ({ name: inHome(name), tables: ranked(group) })),
    ];
  });
  const taken = new Set<string>();
  return [...[...chosen].map(([name, tables]) => ({ name, tables: ranked(tables) })), ...found].map(
    (area) => {
      let { name } = area;
      for (let n = 2; taken.has(name); n++) name = `${area.name} ${n}`;
      taken.add(name);
      return { ...area, name };
    },
  );
}

/** How many words start nearly every name, as `wp_` does, and so tell nothing. */
function sharedWords(tables: readonly Table[]): number {
  const names = tables.map(({ name }) => wordsOf(name));
  let count = 0;
  while (commonest(names.map((words) => words[count]))[1] > 0.8 * tables.length) count++;
  return count;
}

function commonest(words: readonly (string | undefined)[]): [word: string, count: number] {
  const counts = new Map<string, number>();
  for (const word of words) if (word) counts.set(word, (counts.get(word) ?? 0) + 1);
  return [...counts].reduce((best, next) => (next[1] > best[1] ? next : best), ["", 0]);
}

function prefixOf({ name }: Table, shared: number): string {
  return pluralize.singular(wordsOf(name)[shared] ?? "");
}

function tiesAmong(catalogs: CatalogLookup, tables: readonly Table[], shared: number): Tie[] {
  const links = tables.flatMap((from) =>
    catalogs.referencesFrom(from).map(({ to }): Tie => {
      const isOwned =
        prefixOf(from, shared) === prefixOf(to, shared) || catalogs.referencesFrom(from).length === 1;
      // That a table refers to what most tables do, such as users or languages, says little of its subject.
      const rarity = 1 / Math.max(1, catalogs.referencesTo(to).length / 8);
      return [from, to, isOwned ? Math.max(1, WEIGHT.owner * rarity) : rarity];
    }),
  );
  const families = new Map<string, Table[]>();
  for (const table of tables) append(families, prefixOf(table, shared), table);
  const kin = [...families.values()].flatMap((family) => {
    const head = family.reduce((a, b) => (b.name.length < a.name.length ? b : a));
    return family.map((table): Tie => [table, head, WEIGHT.prefix]);
  });
  return [...links, ...kin];
}

/** Communities, of which any that is still too large is divided again. */
function divide(tables: readonly Table[], given: readonly Tie[]): Table[][] {
  const numberOf = new Map(tables.map((table, i) => [table, i]));
  const ties = given.filter(([a, b]) => numberOf.has(a) && numberOf.has(b));
  const ends = (side: 0 | 1): Int32Array => Int32Array.from(ties, (tie) => numberOf.get(tie[side]) as number);
  const search = communities(
    buildNetwork(
      tables.length,
      ends(0),
      ends(1),
      Float64Array.from(ties, (tie) => tie[2]),
    ),
  );
  let step = search.next();
  while (!step.done) step = search.next();
  const groupOf = step.value;

  const [groups, inner] = [new Map<unknown, Table[]>(), new Map<unknown, Tie[]>()];
  for (const [i, table] of tables.entries()) append(groups, groupOf[i], table);
  for (const tie of ties) append(inner, groupOf[numberOf.get(tie[0]) as number], tie);
  return [...groups].flatMap(([id, group]) =>
    group.length > MOST_IN_AN_AREA && groups.size > 1 ? divide(group, inner.get(id) ?? []) : [group],
  );
}

function isChip({ length }: readonly Table[]): boolean {
  return length < FEWEST_IN_AN_AREA;
}

/** A group too small to be an area joins the one that its strongest tie leads to. */
function withChipsJoined(groups: Table[][], ties: readonly Tie[]): Table[][] {
  const groupOf = new Map(groups.flatMap((group) => group.map((table) => [table, group])));
  for (const [a, b] of ties.toSorted((one, other) => other[2] - one[2])) {
    const [chip, host] = [groupOf.get(a), groupOf.get(b)].sort((x, y) => (x?.length ?? 0) - (y?.length ?? 0));
    if (!chip || !host || chip === host || !isChip(chip)) continue;
    for (const table of chip.splice(0)) {
      host.push(table);
      groupOf.set(table, host);
    }
  }
  return groups;
}

/** After its best linked table, and the next that is about something else. */
function nameOf(ranked: readonly Table[], shared: number): string {
  const nounOf = ({ name, label }: Table): string => {
    const words = wordsOf(name).slice(shared).join(" ") || name;
    const noun = nounFor(words);
    return label ?? (noun.includes("“") ? words : noun);
  };
  const [first, ...others] = ranked as [Table, ...Table[]];
  const strangers = others.filter((table) => prefixOf(table, shared) !== prefixOf(first, shared));
  const [second] = strangers.length >= ranked.length / 3 ? strangers : [];
  return capitalized(second ? `${nounOf(first)} and ${nounOf(second)}` : nounOf(first));
}
