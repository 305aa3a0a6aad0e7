import { type Connection, open } from "@metamaps/core";
import { expect, test } from "vitest";
import { followRename } from "./rename.ts";

const usual = { team: "team", key: "team_id", reference: "team_id", text: "label" };

async function worldOf({ team, key, reference, text }): Promise<[Connection, any]> {
  const field = (name, type = "integer"): any => ({ name, type });
  const tables = [
    { name: team, key: [key], fields: [field(key), field("title", "text")] },
    { name: "pet", key: ["id"], fields: [field("id"), field(reference), field(text, "text")] },
  ];
  const zoo = await open({ introspect: () => ({ tables }), scan: () => [] });
  const on = { [reference]: key };
  const view: any = {
    version: 1,
    nodes: [
      { id: "team", table: team, key: [key] },
      {
        id: "pet",
        label: text,
        fields: [text],
        z: { field: text },
        where: { [text]: { _neq: "label" }, _related: { table: team, on } },
      },
    ],
    edges: [{ from: "pet", to: "team", on }],
    filters: [{ id: "label", kind: "value", node: "pet", field: text, value: "label" }],
    styles: { pet: { label: `a {${text}}`, color: { field: text } } },
  };
  return [zoo, await zoo.spellOut(view)];
}

test.each([{ text: "caption" }, { key: "id" }, { reference: "club_id" }, { team: "club" }])(
  "a view follows %o into every place that names it, and no value changes",
  async (renamed) => {
    const [[, view], [today, expected]] = [await worldOf(usual), await worldOf({ ...usual, ...renamed })];
    expect((await today.check(view)).changes.reduce(followRename, view)).toEqual(expected);
  },
);
