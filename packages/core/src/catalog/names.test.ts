import { expect, test } from "vitest";
import { isAboutPeople, looksPersonal } from "../privacy/names.ts";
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
    "user_activation_key",
  ];
  const harmless = ["passenger", "token_id", "password_changed_at", "hashtag", "key", "compass", "shipping"];
  expect(secrets.filter((name) => !looksSecret(name))).toEqual([]);
  expect(harmless.filter((name) => looksSecret(name))).toEqual([]);
});

test("a table's name says whether its bare key is a secret, and its bare name a person's", () => {
  expect(["authtoken_token", "ApiKeys", "settings"].map((name) => looksSecret("key", name))).toEqual([
    true,
    true,
    false,
  ]);
  expect(["guests", "rooms"].map((name) => looksPersonal("name", isAboutPeople(name, [])))).toEqual([
    true,
    false,
  ]);
});

test.each([
  ["Employee", "id Title:text FirstName:text LastName:text", ["FirstName", "LastName"]],
  ["people", "id nameFirst:text nameLast:text nameGiven:text", ["nameFirst", "nameLast"]],
  ["visitors", "id CITY:text FIRST:text LAST:text", ["FIRST", "LAST"]],
  ["pupil", "id stu_lname:text stu_fname:text", ["stu_fname", "stu_lname"]],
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
  ["dim_product", "id sku:text product_name:text", ["product_name"]],
  ["blog_posts", "id post_title:text post_name:text", ["post_title"]],
  ["employees", "id employee_name:text employee_title:text", ["employee_name"]],
  ["customers", "id shipname:text custname:text", ["custname"]],
  ["ITEMS", "id UOM:text ITM_DESC:text", ["ITM_DESC"]],
  ["Clients (2024 export)", "id Phone:text Company:text", ["Company"]],
  ["invoice", "id billing_city:text", []],
])("the label of %s (%s) is %j", (name, fields, label) => {
  expect(defaultLabel(table(name, fields, []), () => false)).toEqual(label);
});
