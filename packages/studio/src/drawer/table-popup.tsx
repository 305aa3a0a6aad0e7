import { type Catalog, type Finding, findingView } from "@metamaps/core";
import { counted, formatCount, isProblem, roleOf } from "@metamaps/core/internal";
import { Plus, Spline } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { Button, Tabs } from "../kit/buttons.tsx";
import { Grid, Scroller } from "../kit/grid.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useReply } from "../server/use-reply.ts";
import { addPiece } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { newMap } from "../store/opening.ts";
import { popupOpened } from "../store/screen.ts";
import { selectCatalog, selectLookup } from "../store/sources.ts";
import { NewRelation } from "./new-relation.tsx";
import { Relations } from "./relations.tsx";

const TABS = ["Fields", "Joins", "Sample rows", "Findings"] as const;

const ROLES = {
  entity: "Things with names of their own",
  fact: "Events or links between other rows",
  lookup: "A list of codes",
  detail: "Details of another table's rows",
  housekeeping: "Housekeeping",
};

export function TablePopup({ source, table: called }: { source: string; table: string }): ReactNode {
  const piece = { source, table: called };
  const dispatch = useAct();
  const lookup = useStudio(selectLookup);
  const catalog = useStudio((state) => selectCatalog(state, source));
  const [tab, setTab] = useState<(typeof TABS)[number]>("Fields");
  const table = lookup.table(piece.table, source);
  const wanted = { params: { name: source }, query: { table: piece.table, limit: 20 } };
  const sample = useReply("GET /api/connections/:name/rows", tab === "Sample rows" ? wanted : undefined);
  if (isProblem(table)) return null;

  const name = lookup.nameOf(table);
  const findings = catalog?.findings.filter((finding) => finding.table === name) ?? [];
  const joins = new Set([...lookup.referencesFrom(table), ...lookup.referencesTo(table)]);
  const rows =
    table.rows === undefined ? [] : [(table.rowsEstimated ? "about " : "") + counted(table.rows, "row")];
  const count = (figure: number | undefined, isEstimate?: boolean): string =>
    figure === undefined ? "…" : (isEstimate ? "~" : "") + formatCount(figure);
  return (
    <Popup
      isWide
      title={table.label ?? name}
      note={[ROLES[roleOf(lookup, table)], counted(table.fields.length, "field"), ...rows].join(" · ")}
      actions={
        <>
          <Button icon={Plus} tone="primary" onClick={() => dispatch(addPiece(piece))}>
            Add to the map
          </Button>
          {lookup.referencesFrom(table).length > 1 && (
            <Button icon={Spline} onClick={() => dispatch(popupOpened({ ...piece, kind: "as-edges" }))}>
              Turn it into edges…
            </Button>
          )}
        </>
      }
    >
      {table.description && <p>{table.description}</p>}
      <Tabs
        label="About the table"
        options={TABS}
        value={tab}
        onChange={setTab}
        badges={{ Joins: joins.size, Findings: findings.length }}
      />
      {tab === "Fields" && (
        <Scroller label="Fields">
          <table>
            <thead>
              <tr>
                <th>Field</th>
                <th>Type</th>
                <th className="number">Not null</th>
                <th className="number">Distinct</th>
              </tr>
            </thead>
            <tbody>
              {table.fields.map((field) => (
                <tr key={field.name}>
                  <td>
                    {field.name}{" "}
                    {table.key?.includes(field.name) && (
                      <span className="tag">{table.keyOrigin === "inferred" ? "inferred key" : "key"}</span>
                    )}
                    {field.description && <small className="described">{field.description}</small>}
                  </td>
                  <td className="quiet">{field.nativeType || field.type}</td>
                  <td className="number">
                    {count(field.notNull, field.estimated)}
                    <meter aria-hidden value={field.notNull ?? 0} max={table.rows || 1} />
                  </td>
                  <td className="number">{count(field.distinct, field.estimated)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      )}
      {tab === "Joins" && (
        <>
          <Relations source={source} isListed={({ from, to }) => from === name || to === name} />
          <NewRelation source={source} from={name} fields={table.fields.map((field) => field.name)} />
        </>
      )}
      {tab === "Sample rows" &&
        (sample.reply ? (
          <Grid label="Sample rows" {...sample.reply} />
        ) : sample.problem ? (
          <Failure problem={sample.problem} onRetry={sample.reload} />
        ) : (
          <Waiting>Knowledge rows…</Waiting>
        ))}
      {tab === "Findings" && (
        <ul className="cards">
          {findings.map((finding) => (
            <li key={`${finding.code} ${finding.fields} ${finding.message}`}>
              <span className="grow">{finding.message}</span>
              {catalog && <FindingButton source={source} catalog={catalog} finding={finding} />}
            </li>
          ))}
          {findings.length === 0 && <li>The profile has nothing to remark on in this table.</li>}
        </ul>
      )}
    </Popup>
  );
}

function FindingButton({
  source,
  catalog,
  finding,
}: {
  source: string;
  catalog: Catalog;
  finding: Finding;
}): ReactNode {
  const dispatch = useAct();
  const view = useMemo(() => {
    try {
      return findingView(catalog, finding);
    } catch {
      // Some findings are about a table as a whole, and have no rows to show.
      return undefined;
    }
  }, [catalog, finding]);
  return (
    view && (
      <Button onClick={() => dispatch(newMap({ ...view, sources: { [source]: {} } }, { isGlimpse: true }))}>
        Map these rows
      </Button>
    )
  );
}
