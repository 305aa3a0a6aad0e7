import { Copy, Check as Tick } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button, IconButton } from "../kit/buttons.tsx";
import { Check, Entry, Labelled, Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure } from "../kit/states.tsx";
import { call, type Request } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { save } from "../store/keeping.ts";
import { selectIsUnsaved } from "../store/selectors.ts";

type Sharing = NonNullable<Request<"PUT /api/maps/:id/sharing">["body"]>;

const VISIBILITIES = [
  ["private", "Only me"],
  ["shared", "Players that I name"],
  ["public", "Anyone with the link"],
] as const;

export function SharePopup(): ReactNode {
  const dispatch = useAct();
  const saved = useStudio(({ document }) => document.saved);
  const isUnsaved = useStudio(selectIsUnsaved);
  return (
    <Popup title="Share" note="Readers see the saved map, with today's rows. They never see your connection.">
      {isUnsaved && (
        <div className="row callout">
          <p className="grow">
            {saved ? "Your latest changes are not saved yet." : "Save the map to share it."}
          </p>
          <Button tone="primary" onClick={() => dispatch(save())}>
            Save now
          </Button>
        </div>
      )}
      {saved && (
        <SharingForm id={saved.id} filters={saved.view.filters?.flatMap((filter) => filter.id ?? []) ?? []} />
      )}
    </Popup>
  );
}

function SharingForm({ id, filters }: { id: string; filters: string[] }): ReactNode {
  const params = { id };
  const isShared = useStudio(({ screen }) => screen.session?.isShared);
  const stored = useReply("GET /api/maps/:id/sharing", { params });
  const [changed, setChanged] = useState<typeof stored.reply>();
  const { problem, run } = useAttempt();
  const sharing = changed ?? stored.reply;
  if (!sharing) return <Failure problem={stored.problem} />;
  const { visibility } = sharing;
  const readers = sharing.readers.map((reader) => reader.address ?? reader.id);
  const openFilters = sharing.openFilters.filter((filter) => filters.includes(filter));
  const change = (changes: Partial<Sharing>) =>
    run(async () =>
      setChanged(
        await call("PUT /api/maps/:id/sharing", {
          params,
          body: { visibility, readers, openFilters, ...changes },
        }),
      ),
    );
  const file = `${location.origin}/maps/${id}`;
  return (
    <div className="form">
      <Labelled
        label="Who can see it"
        hint={
          isShared
            ? undefined
            : "This server answers only on this computer. To send the map to someone, export it."
        }
      >
        <Select
          value={visibility}
          options={VISIBILITIES}
          onChange={(next) => change({ visibility: next as Sharing["visibility"] })}
        />
      </Labelled>
      {visibility === "shared" && (
        <Labelled label="Readers" hint="Ethereum addresses or players' ids, with commas between.">
          <Entry
            value={readers.join(", ")}
            onCommit={(text) => change({ readers: text.split(/[\s,]+/).filter(Boolean) })}
          />
        </Labelled>
      )}
      {visibility !== "private" &&
        filters.map((filter) => (
          <Check
            key={filter}
            label={`Readers may set the filter ${filter}`}
            checked={openFilters.includes(filter)}
            onChange={(isOpen) =>
              change({
                openFilters: isOpen
                  ? [...openFilters, filter]
                  : openFilters.filter((other) => other !== filter),
              })
            }
          />
        ))}
      <Failure problem={problem} />
      <Copyable label="Link" text={`${location.origin}/?map=${id}`} />
      {visibility === "public" ? (
        <>
          <Copyable
            label="Embed in a page"
            text={`<iframe src="${file}.html" title="Map" width="100%" height="600"></iframe>`}
          />
          <Copyable label="Live picture" text={`${file}.svg`} />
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
