import { view } from "@metamaps/core";
import { expect } from "vitest";

/** A PostgreSQL table of which `role` sees only the rows of the tenant in the setting `app.tenant`. */
export const tenantsScript = (
  role,
) => `create role ${role}; create table note (id int primary key, tenant text);
  insert into note values (1, 'a'), (2, 'b'), (3, 'a''); --'); alter table note enable row level security;
  grant select on note to ${role}; create policy own on note using (tenant = current_setting('app.tenant', true));
  create view who as select current_user::text as name, coalesce(current_setting('app.tenant', true), '') as tenant;`;

export async function expectTenantsKeptApart(db, role) {
  const seenBy = async (credentials) =>
    (await db.run(view().node("note"), { credentials })).nodes.map(({ key }) => key[0]);
  const as = (tenant) => ({ role, settings: { "app.tenant": tenant } });
  const callers = [as("a"), undefined, as("b"), { role }, as("a'); --")];
  const rows = [[1], [1, 2, 3], [2], [], [3]];
  for (const [i, credentials] of callers.entries()) expect(await seenBy(credentials)).toEqual(rows[i]);
  expect(await Promise.all([...callers, ...callers].map(seenBy))).toEqual([...rows, ...rows]);
  // One plan serves them all, and PostgreSQL may settle on it after five runs.
  const notes = await db.prepare({ table: "note", fields: ["id"] });
  for (const [i, credentials] of [...callers, ...callers].entries())
    expect((await notes.run({}, { credentials })).map(({ id }) => id)).toEqual(rows[i % rows.length]);
  expect((await db.run(view().node("who"))).nodes[0].data).toEqual({ name: "postgres", tenant: "" });
}
