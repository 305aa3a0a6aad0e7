import type { Relation } from "@metamaps/core";
import { edgeId, isProblem, usableKey } from "@metamaps/core/internal";
import { ArrowRight, Check, Plus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { edgesFor, referenceHop } from "../edits/joins.ts";
import { judge, removeType, type Verdict, verdictOn } from "../edits/types.ts";
import { Button } from "../kit/buttons.tsx";
import { Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { addPiece } from "../store/editing.ts";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { selectCatalog, selectLookup, selectReading, selectView } from "../store/selectors.ts";

export function RelationsPopup({ source, names }: { source: string; names: string[] }): ReactNode {
  return (
    <Popup title={names.length > 1 ? "Joins" : "Join"}>
      <Relations source={source} isListed={({ name }) => names.includes(name)} />
    </Popup>
  );
}

/** Relations that are in use, rejected or only guessed, each with its evidence. */
export function Relations({
  source,
  isListed,
}: {
  source: string;
  isListed(relation: Relation): boolean;
}): ReactNode {
  const found = useStudio((state) => selectReading(state, source)?.catalog);
  const corrected = useStudio((state) => selectCatalog(state, source));
  const all = [...(found?.relations ?? []), ...(found?.candidates ?? []), ...(corrected?.relations ?? [])];
  const listed = [...new Map(all.filter(isListed).map((relation) => [relation.name, relation])).values()];
  if (listed.length === 0) return <p>No join is known yet.</p>;
  return (
    <ul className="cards">
      {listed.map((relation) => (
        <RelationItem key={relation.name} source={source} relation={relation} />
      ))}
    </ul>
  );
}

function RelationItem({ source, relation }: { source: string; relation: Relation }): ReactNode {
  const dispatch = useAct();
  const edit = useEdit();
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const { name, from, fromFields, to, toFields, via, origin, confidence, evidence } = relation;
  const verdict = verdictOn(view, source, relation);
  const reference = lookup.references.find((one) => one.relation.name === name && one.from.source === source);
  const edges = reference ? edgesFor(view, lookup, referenceHop(reference)) : [];
  const guess = `${reference ? "inferred" : "weak guess"}, ${Math.round(100 * (confidence ?? 0))}% sure`;
  const decide = (next: Verdict | undefined): void =>
    edit((last) =>
      judge(next === "rejected" ? edges.map(edgeId).reduce(removeType, last) : last, source, relation, next),
    );
  return (
    <li>
      <div className="grow">
        <strong className={verdict === "rejected" ? "ends struck" : "ends"}>
          {from}.{via ?? fromFields.join(", ")} <ArrowRight size={14} aria-label="refers to" />{" "}
          {[to, toFields.join(", ")].filter(Boolean).join(".")}
        </strong>{" "}
        <span className={`tag ${verdict ?? origin}`}>
          {verdict ?? (origin === "inferred" ? guess : origin)}
        </span>
        {typeof evidence?.summary === "string" && <p className="evidence">{evidence.summary}.</p>}
      </div>
      <div className="row">
        {origin === "inferred" && !verdict && (
          <>
            <Button icon={Check} onClick={() => decide("confirmed")}>
              Confirm
            </Button>
            <Button icon={X} onClick={() => decide("rejected")}>
              Reject
            </Button>
          </>
        )}
        {verdict && <Button onClick={() => decide(undefined)}>Take back</Button>}
        {reference && (
          <Button
            icon={Plus}
            disabled={edges.length > 0}
            onClick={() => dispatch(addPiece({ source, relation: name }))}
          >
            {edges.length > 0 ? "On the map" : "Add"}
          </Button>
        )}
      </div>
    </li>
  );
}

/** For a join that the profile did not find: a field of this table, and the table whose key it holds. */
export function NewRelation({
  source,
  from,
  fields,
}: {
  source: string;
  from: string;
  fields: string[];
}): ReactNode {
  const edit = useEdit();
  const lookup = useStudio(selectLookup);
  const [[field, to], setEnds] = useState(["", ""]);
  const targets = lookup.tables.filter((table) => table.source === source && usableKey(table)?.length === 1);
  const target = lookup.table(to, source);
  function add(): void {
    if (isProblem(target)) return;
    edit((view) =>
      judge(view, source, { from, fromFields: [field], to, toFields: usableKey(target) ?? [] }, "confirmed"),
    );
    setEnds(["", ""]);
  }
  return (
    <details>
      <summary>Add a join of your own</summary>
      <div className="row">
        <Select
          aria-label="Field"
          value={field}
          options={[["", "A field…"], ...fields]}
          onChange={(next) => setEnds([next, to])}
        />
        refers to
        <Select
          aria-label="Table that it refers to"
          value={to}
          options={[["", "A table…"], ...targets.map((table) => lookup.nameOf(table))]}
          onChange={(next) => setEnds([field, next])}
        />
        <Button disabled={!field || !to} onClick={add}>
          Add the join
        </Button>
      </div>
    </details>
  );
}
