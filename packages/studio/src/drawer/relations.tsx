import type { Relation } from "@metamaps/core";
import { ArrowRight, Check, Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { edgesFor, referenceHop } from "../edits/joins.ts";
import { type Verdict, verdictOn } from "../edits/verdicts.ts";
import { Button } from "../kit/buttons.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure } from "../kit/states.tsx";
import { useAttempt } from "../server/use-reply.ts";
import { addPiece, judge } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectView } from "../store/selectors.ts";
import { selectCatalog, selectKnowledge, selectLookup } from "../store/sources.ts";
import { Matches } from "./new-relation.tsx";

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
  const found = useStudio((state) => selectKnowledge(state, source)?.catalog);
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
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const said = useStudio((state) => selectKnowledge(state, source)?.verdicts);
  const { isBusy, problem, run } = useAttempt();
  const { name, from, fromFields, to, toSource, toFields, via, origin, confidence, evidence } = relation;
  const verdict = toSource ? "confirmed" : verdictOn(view, source, said ?? [], relation);
  const isOwn = origin === "manual" && !evidence;
  const reference = lookup.references.find((one) => one.relation.name === name && one.from.source === source);
  const edges = reference ? edgesFor(view, lookup, referenceHop(reference)) : [];
  const guess = `${reference ? "inferred" : "weak guess"}, ${Math.round(100 * (confidence ?? 0))}% sure`;
  const decide = (next: Verdict | undefined) => run(() => dispatch(judge(source, relation, next)));
  return (
    <li>
      <div className="grow">
        <strong className={verdict === "rejected" ? "ends struck" : "ends"}>
          {from}.{via ?? fromFields.join(", ")} <ArrowRight size={14} aria-label="refers to" />{" "}
          {[toSource, to, toFields.join(", ")].filter(Boolean).join(".")}
        </strong>{" "}
        <span className={`tag ${isOwn ? "" : (verdict ?? origin)}`}>
          {isOwn ? "your own" : (verdict ?? (origin === "inferred" ? guess : origin))}
        </span>
        {typeof evidence?.summary === "string" && <p className="evidence">{evidence.summary}.</p>}
        {isOwn && <Matches source={source} join={relation} />}
        <Failure problem={problem} />
      </div>
      <fieldset className="row" disabled={isBusy}>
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
      </fieldset>
    </li>
  );
}
