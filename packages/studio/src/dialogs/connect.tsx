import { counted, unusedName } from "@metamaps/core/internal";
import { CircleCheck, FileUp } from "lucide-react";
import { type ReactNode, type SubmitEvent, useId, useState } from "react";
import { Button, Tabs } from "../kit/buttons.tsx";
import { Labelled } from "../kit/fields.tsx";
import { FileButton } from "../kit/file-button.tsx";
import { Popup } from "../kit/popup.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { change } from "../server/api.ts";
import { call, type Reply } from "../server/client.ts";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { readFrom } from "../store/editing.ts";
import { connected, connectionName, type Upload } from "../store/files.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupClosed, told } from "../store/screen.ts";
import { listConnections, readSource, selectConnections } from "../store/sources.ts";
import { SettingsForm, settingsIn } from "./settings-form.tsx";

type Kind = Reply<"GET /api/adapters">[number];

const isForFiles = ({ settings }: Kind): boolean => "separator" in (settings.properties as object);

/** The kind of source that a stored address is, or else the first. */
function adapterAt(address: string | undefined, kinds: readonly Kind[]): Kind | undefined {
  if (address === undefined) return kinds[0];
  const scheme =
    /^([a-z][\w+]+):/.exec(address)?.[1] ?? (/\.(db|sqlite)3?$/i.test(address) ? "sqlite" : undefined);
  return kinds.find((kind) => (scheme ? kind.schemes.includes(scheme) : isForFiles(kind))) ?? kinds[0];
}

/** With `replaces` it takes a connection's new settings, and with `missing` one that the open map needs. */
export function ConnectPopup({
  replaces,
  missing = [],
}: {
  replaces?: string;
  missing?: string[];
}): ReactNode {
  const dispatch = useAct();
  const form = useId();
  const connections = useStudio(selectConnections);
  const isShared = useStudio(({ screen }) => screen.session?.isShared);
  const adapters = useReply("GET /api/adapters", {});
  const [title, setTitle] = useState<string>();
  const [isRemoving, setIsRemoving] = useState(false);
  const [tested, setTested] = useState<string>();
  const { isBusy, problem, run } = useAttempt();
  const { address } = connections.find(({ name }) => name === replaces) ?? {};
  const adapter =
    adapters.reply?.find((one) => one.title === title) ?? adapterAt(address, adapters.reply ?? []);
  const taken = new Set(connections.map(({ name }) => name));
  const fixedName = replaces ?? missing.find((name) => !taken.has(name));

  async function submit(data: FormData, isTest: boolean): Promise<void> {
    const given = settingsIn(data, adapter?.settings ?? {});
    // People paste a plain https address, and the chosen kind says what is there.
    const prefix = adapter?.schemes
      .find((scheme) => given.url.startsWith(`${scheme.split("+")[1]}://`))
      ?.split("+")[0];
    const settings = prefix ? { ...given, url: `${prefix}+${given.url}` } : given;
    setTested(undefined);
    if (isTest) {
      const { tables, relations } = await call("POST /api/adapters/test", { body: { settings } });
      return setTested(`It works: ${counted(tables, "table")} and ${counted(relations, "declared join")}.`);
    }
    const name = fixedName ?? (String(data.get("name")) || unusedName(connectionName(given.url), taken));
    if (replaces)
      await dispatch(change("PUT /api/connections/:name", { params: { name }, body: { settings } }));
    else await dispatch(change("POST /api/connections", { body: { name, settings } }));
    if (!fixedName) return dispatch(connected(name));
    await dispatch(listConnections());
    dispatch(readSource(name, { again: true }));
    dispatch(readFrom(name));
    dispatch(popupClosed());
  }

  async function remove(name: string): Promise<void> {
    await dispatch(change("DELETE /api/connections/:name", { params: { name } }));
    await dispatch(listConnections());
    dispatch(popupClosed());
    dispatch(told(`Disconnected ${name}.`, "Its maps are kept."));
  }

  /** Chosen files take the form's name, and its settings if those are a file's. */
  function upload(): Upload {
    const data = new FormData(document.getElementById(form) as HTMLFormElement);
    const { url: _url, ...settings } = settingsIn(data, adapter?.settings ?? {});
    return { name: String(data.get("name")), ...(adapter && isForFiles(adapter) && { settings }) };
  }

  function onSubmit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const [data, isTest] = [
      new FormData(event.currentTarget),
      event.nativeEvent.submitter?.hasAttribute("value") ?? false,
    ];
    run(() => submit(data, isTest));
  }

  return (
    <Popup
      title={fixedName ? `Connect ${fixedName}` : "Connect a source"}
      note={
        replaces
          ? "New settings replace all the old ones, so give any user, password or token again."
          : "MetaMaps only reads. Credentials are encrypted, and never go into a map."
      }
      status={
        <>
          {isBusy && <Waiting>Knowledge its schema…</Waiting>}
          <Failure problem={problem ?? adapters.problem} />
          {tested && (
            <p className="success" role="status">
              <CircleCheck size={18} aria-hidden /> {tested}
            </p>
          )}
        </>
      }
      actions={
        <>
          <Button type="submit" form={form} tone="primary" disabled={isBusy || !adapter}>
            Connect
          </Button>
          <Button type="submit" form={form} value="test" disabled={isBusy || !adapter}>
            Test
          </Button>
          {replaces && (
            <Button
              tone="danger"
              className="aside"
              disabled={isBusy}
              onClick={() => (isRemoving ? run(() => remove(replaces)) : setIsRemoving(true))}
            >
              {isRemoving ? "Yes, disconnect it" : "Disconnect"}
            </Button>
          )}
          {!isShared && !fixedName && (
            <FileButton icon={FileUp} multiple upload={upload}>
              Choose files
            </FileButton>
          )}
        </>
      }
    >
      <Tabs
        label="Kind of source"
        options={adapters.reply?.map((one) => one.title) ?? []}
        value={adapter?.title}
        onChange={(next) => {
          setTitle(next);
          setTested(undefined);
        }}
      />
      <form id={form} className="form" onSubmit={onSubmit} onChange={() => setTested(undefined)}>
        {adapter && <SettingsForm key={adapter.title} schema={adapter.settings} address={address} />}
        {!fixedName && (
          <Labelled label="Name">
            <input
              name="name"
              placeholder="Taken from the address"
              pattern="[\p{L}\p{N}_\-]{1,64}"
              title="Letters, digits, _ and -"
              autoComplete="off"
            />
          </Labelled>
        )}
      </form>
    </Popup>
  );
}
