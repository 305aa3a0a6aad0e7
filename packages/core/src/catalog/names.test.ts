import { expect, test } from "vitest";
import { table } from "../shop.fixture.ts";
import { defaultLabel } from "./label.ts";
import { looksSecret } from "./names.ts";

test("secrets are told by name, and talk about them is not", () => {
  const secrets = [
    "password",
    "PasswordHash",
    "user_pwd",
    "api_key",
    "APIKey",
    "refreshToken",
    "client_secret",
    "session_id",
    "salt",
  ];
  const harmless = ["passenger", "token_id", "password_changed_at", "hashtag", "key", "compass", "shipping"];
  expect(secrets.filter((name) => !looksSecret(name))).toEqual([]);
  expect(harmless.filter(looksSecret)).toEqual([]);
});

test.each([
  ["Employee", "id Title:text FirstName:text LastName:text", ["FirstName", "LastName"]],
  ["categories", "id description:text category_name:text", ["category_name"]],
  ["nation", "id n_comment:text n_name:text", ["n_name"]],
  ["city", "id city:text", ["city"]],
  ["firm", "id contact_name:text company_name:text", ["company_name"]],
  ["jot", "id stamp:timestamp details:text", ["details"]],
  ["page", "id status:text url:text", ["url"]],
  ["page", "id url:text summary:text", ["summary"]],
  ["clientes", "id ciudad:text nombre:text", ["nombre"]],
  ["artikel", "id beschreibung:text bezeichnung:text", ["bezeichnung"]],
  ["élèves", "id nom:text prénom:text", ["prénom", "nom"]],
  ["invoice", "id billing_city:text", []],
])("the label of %s (%s) is %j", (name, fields, label) => {
  expect(defaultLabel(table(name, fields, []), () => false)).toEqual(label);
});
