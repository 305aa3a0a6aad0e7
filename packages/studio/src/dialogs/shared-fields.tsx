import type { View } from "@metamaps/core";
import { edgeId, fieldsForAppearance } from "@metamaps/core/internal";
import { own } from "@metamaps/renderer-svg/internal";
import { TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { tableOf } from "../edits/joins.ts";
import { Button } from "../kit/buttons.tsx";
import { Check } from "../kit/fields.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import type { Reply } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { edit } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { save } from "../store/keeping.ts";
import { selectIsUnsaved, selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";
import type { State } from "../store/state.ts";

type Disclosure = Reply<"GET /api/maps/:id/fields">[number];

const listed = (all: readonly Disclosure[], part: "sensitive" | "withheld"): string =>
  all.flatMap((one) => one[part].map((field) => `${one.type}.${field}`)).join(", ");

/** A choice here saves the map, which must not take other changes along. A backup's rows have the fields that they have. */
const selectIsFixed = (state: State): boolean => selectIsUnsaved(state) || state.drawing.backup !== undefined;

/** The fields that readers get of each row, as the server that sends them tells it. */
export function SharedFields({ id }: { id: string }): ReactNode {
  const { reply, problem, reload } = useReply("GET /api/maps/:id/fields", { params: { id } });
  const dispatch = useAct();
  const isFixed = useStudio(selectIsFixed);
  const { isBusy, run } = useAttempt();
  async function keepToDrawn(): Promise<void> {
    dispatch(edit((view) => (reply ?? []).reduce((next, { type }) => withFields(next, type, []), view)));
    await dispatch(save({ mayWiden: true }));
  }
  if (problem) return <Failure problem={problem} onRetry={reload} />;
  if (!reply) return <Waiting>Finding which fields go out…</Waiting>;
  const [sensitive, withheld] = [listed(reply, "sensitive"), listed(reply, "withheld")];
  return (
    <section className="shared-fields" aria-label="Fields that go out">
      <div className="row">
        <h3 className="grow">What readers get of each row</h3>
        <Button tone="plain" className="link" disabled={isFixed || isBusy} onClick={() => run(keepToDrawn)}>
          Only what is drawn
        </Button>
      </div>
      {reply.map((disclosure) => (
        <TypeFields key={disclosure.type} {...disclosure} />
      ))}
      {sensitive && (
        <p className="caution">
          <TriangleAlert size={15} aria-hidden /> These look personal, and go out: {sensitive}.
        </p>
      )}
      {withheld && <p>These look personal or secret, and stay here unless you tick them: {withheld}.</p>}
    </section>
  );
}

function TypeFields({ type, fields, withheld }: Disclosure): ReactNode {
  const dispatch = useAct();
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const info = useStudio(({ drawing }) => own(drawing.map?.types, type));
  const isFixed = useStudio(selectIsFixed);
  const { isBusy, run } = useAttempt();
  const node = view.nodes.find(({ id }) => id === type);
  const table = node && !node.groupBy && !node.valuesOf ? tableOf(view, lookup, node) : undefined;
  const columns = table?.fields.filter(({ type }) => type !== "binary").map(({ name }) => name) ?? [];
  const drawn = [
    ...(info?.key ?? []),
    ...(info?.label ?? []),
    ...fieldsForAppearance(view, type).map(({ field }) => field),
  ];
  const isOptional = (field: string): boolean =>
    (!node || columns.includes(field)) && !drawn.includes(field) && field !== "weight";
  const going = node?.fields ?? fields;
  const choose = (field: string, goes: boolean) =>
    run(async () => {
      const chosen = [
        ...going.filter((other) => other !== field && isOptional(other)),
        ...(goes ? [field] : []),
      ];
      dispatch(edit((last) => withFields(last, type, chosen)));
      await dispatch(save({ mayWiden: true }));
    });
  return (
    <details>
      <summary>
        <strong>{type}</strong> <span className="quiet">{fields.join(", ")}</span>
      </summary>
      <div className="chips">
        {[...new Set([...columns, ...fields, ...withheld])].map((field) => (
          <Check
            key={field}
            label={field}
            checked={isOptional(field) ? going.includes(field) : fields.includes(field)}
            disabled={isBusy || isFixed || !isOptional(field)}
            onChange={(goes) => choose(field, goes)}
          />
        ))}
      </div>
    </details>
  );
}

function withFields(view: View, type: string, fields: string[]): View {
  return {
    ...view,
    nodes: view.nodes.map((node) => (node.id === type ? { ...node, fields } : node)),
    edges: view.edges?.map((edge) => (edgeId(edge) === type ? { ...edge, fields } : edge)),
  };
}
