import type { Filter } from "@metamaps/core";
import { Copy, Check as Tick } from "lucide-react";
import { type ReactNode, useState } from "react";
import { titleOf } from "../edits/filters.ts";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Check, Entry, Labelled, Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { type Sharing, useSharing } from "../server/use-sharing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { save } from "../store/keeping.ts";
import { selectIsUnsaved } from "../store/selectors.ts";
import { SharedFields } from "./shared-fields.tsx";

const VISIBILITIES = [
  ["private", "Only me"],
  ["shared", "Players that I name"],
  ["public", "Anyone with the link"],
] as const;

export function SharePopup(): ReactNode {
  const dispatch = useAct();
  const saved = useStudio(({ document }) => document.saved);
  const isUnsaved = useStudio(selectIsUnsaved);
  const { sharing, isBusy, problem, change } = useSharing(saved?.id);
  return (
    <Popup
      title="Share"
      note="Readers see the saved map, with today's rows. They never see your connection."
      status={isBusy ? <Waiting>Changing who sees what…</Waiting> : problem && <Failure problem={problem} />}
    >
      {(isUnsaved || !saved) && (
        <div className="row callout">
          <p className="grow">
            {saved ? "Your latest changes are not saved yet." : "Save the map to share it."}
          </p>
          <Button tone="primary" onClick={() => dispatch(save())}>
            Save now
          </Button>
        </div>
      )}
      {saved && <SharedFields id={saved.id} />}
      {saved && sharing && (
        <SharingForm id={saved.id} filters={saved.view.filters ?? []} sharing={sharing} change={change} />
      )}
    </Popup>
  );
}

interface FormProps {
  id: string;
  filters: readonly Filter[];
  sharing: Sharing;
  change: ReturnType<typeof useSharing>["change"];
}

function SharingForm({
  id,
  filters,
  sharing: { visibility, readers, openFilters },
  change,
}: FormProps): ReactNode {
  const isShared = useStudio(({ screen }) => screen.session?.isShared);
  const local = "This server answers only on this computer. To send the map to someone, export it.";
  const open = (filter: string, isOpen: boolean) =>
    change((now) => ({
      openFilters: [...now.openFilters.filter((other) => other !== filter), ...(isOpen ? [filter] : [])],
    }));
  return (
    <div className="form">
      <Labelled label="Who can see it" hint={isShared ? undefined : local}>
        <Select
          value={visibility}
          options={VISIBILITIES}
          onChange={(next) => change(() => ({ visibility: next as Sharing["visibility"] }))}
        />
      </Labelled>
      {visibility === "shared" && (
        <Labelled label="Readers" hint="Ethereum addresses or players' ids, with commas between.">
          <Entry
            value={readers.join(", ")}
            onCommit={(text) => change(() => ({ readers: text.split(/[\s,]+/).filter(Boolean) }))}
          />
        </Labelled>
      )}
      {visibility !== "private" &&
        filters.map(
          ({ id: filter, ...rest }) =>
            filter !== undefined && (
              <Check
                key={filter}
                label={`Readers may set or clear ${titleOf(rest)}`}
                checked={openFilters.includes(filter)}
                onChange={(isOpen) => open(filter, isOpen)}
              />
            ),
        )}
      <Copyable label="Link" text={`${location.origin}/?map=${id}`} />
      {visibility === "public" ? (
        <>
          <Copyable
            label="Embed in a page"
            text={`<iframe src="${location.origin}/embed/${id}" title="Map" width="100%" height="600"></iframe>`}
          />
          <Copyable label="Live picture" text={`${location.origin}/maps/${id}.svg`} />
        </>
      ) : (
        <p>Open it to anyone with the link, and you can also embed it.</p>
      )}
    </div>
  );
}

function Copyable({ label, text }: { label: string; text: string }): ReactNode {
  const [isCopied, setIsCopied] = useState(false);
  // Without a clipboard the text can still be selected.
  const copy = () =>
    navigator.clipboard?.writeText(text).then(
      () => setIsCopied(true),
      () => {},
    );
  return (
    <div className="copyable">
      <Labelled label={label}>
        <input readOnly value={text} onFocus={({ target }) => target.select()} />
      </Labelled>
      <IconButton icon={isCopied ? Tick : Copy} label={`Copy: ${label}`} onClick={copy} />
    </div>
  );
}
