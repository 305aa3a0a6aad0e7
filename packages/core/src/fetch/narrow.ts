import { stagesOf } from "../steps/aggregate.ts";
import { isDerived } from "../steps/derived.ts";
import {
  and,
  conjuncts,
  fieldsOf,
  flip,
  isAlways,
  isOpen,
  leavesOf,
  mapLeaves,
  related,
  renameFields,
} from "../steps/predicate.ts";
import type { Addition, Derivation, DerivedTable, Hop, Joined, Predicate } from "../steps/step.ts";
import type { CapabilitiesOf } from "./divide.ts";
import { canRead, valueCount } from "./support.ts";

type Rows = Pick<Hop, "table" | "where">;

/**
 * Moves tests into the derived tables that they are made of, so that groups which would be thrown away are never
 * worked out. A test stays outside if its source could not take the table with it.
 */
export function narrowed({ table, where }: Rows, capabilitiesOf: CapabilitiesOf): Rows {
  const tests = leavesOf(where).some(({ op }) => op === "related")
    ? mapLeaves(where, (leaf) =>
        leaf.op === "related" ? { ...leaf, ...narrowed(leaf, capabilitiesOf) } : leaf,
      )
    : where;
  if (!isDerived(table) || table.derivation.kind === "level") return { table, where: tests };

  const capabilities = capabilitiesOf(table);
  const wasReadable = canRead(table, capabilities);
  const all = conjuncts(tests).filter((test) => withTest(table, test));
  const within = (chosen: readonly Predicate[]): DerivedTable =>
    all
      .filter((test) => chosen.includes(test))
      .reduce((next, test) => withTest(next, test) as DerivedTable, table);
  const inside: Predicate[] = [];
  for (const test of all.toSorted((a, b) => valueCount(a) - valueCount(b)))
    if (!wasReadable || canRead(within([...inside, test]), capabilities)) inside.push(test);
  const outside = conjuncts(tests).filter((test) => !inside.includes(test));
  return { table: narrowedWithin(within(inside), capabilitiesOf), where: and(outside) };
}

/** Undefined for a test of fields that are only known once the table is worked out. */
function withTest(table: DerivedTable, test: Predicate): DerivedTable | undefined {
  const { derivation } = table;
  // An open test will be made for the table that it was asked of.
  if (leavesOf(test).some(isOpen)) return undefined;
  const tested = fieldsOf(test);
  if (derivation.kind === "extended") {
    const isAdded = derivation.additions.some(({ fields }) => fields.some(({ as }) => tested.includes(as)));
    return isAdded
      ? undefined
      : { ...table, derivation: { ...derivation, where: and([derivation.where, test]) } };
  }
  if (derivation.kind !== "groups" || tested.length === 0) return undefined;
  const stages = stagesOf(derivation.table, derivation.where, derivation.aggregate);
  const owner = stages.find(({ by }) => tested.every((name) => by.some(({ as }) => as === name)));
  if (!owner) return undefined;
  const inner = renameFields(test, (name) => owner.by.find(({ as }) => as === name)?.field ?? name);
  const tighter = stages.map((stage) =>
    stage === owner ? { ...stage, where: and([stage.where, inner]) } : stage,
  );
  return { ...table, derivation: withStages(derivation, tighter) };
}

function narrowedWithin(table: DerivedTable, capabilitiesOf: CapabilitiesOf): DerivedTable {
  const { derivation } = table;
  if (derivation.kind === "groups") {
    const stages = stagesOf(derivation.table, derivation.where, derivation.aggregate);
    const tighter = stages.map((stage) => ({ ...stage, ...narrowed(stage, capabilitiesOf) }));
    return { ...table, derivation: withStages(derivation, tighter) };
  }
  const rows = narrowed(derivation, capabilitiesOf);
  const own = { ...table, derivation: { ...derivation, ...rows } };
  if (derivation.kind !== "extended") return own;
  // No engine carries a join's condition into a grouped sub-query by itself.
  const additions = derivation.additions.map((addition) => ({
    ...addition,
    table: narrowed(groupsFor(addition, rows), capabilitiesOf).table as DerivedTable,
  }));
  const sideways = { ...table, derivation: { ...derivation, ...rows, additions } };
  return canRead(sideways, capabilitiesOf(table)) ? sideways : own;
}

/** An addition's groups, without those that none of these rows links to. */
export function groupsFor({ table: groups, link }: Addition, { table, where }: Rows): Rows {
  return { table: groups, where: isAlways(where) ? where : related(table, flip(link), where) };
}

function withStages(
  derivation: Derivation & { kind: "groups" },
  [first, ...joins]: readonly Joined[],
): Derivation {
  const { table, where } = first as Joined;
  return {
    ...derivation,
    table,
    where,
    aggregate: { ...derivation.aggregate, ...(joins.length > 0 && { joins }) },
  };
}
