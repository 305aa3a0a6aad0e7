import { sqlAdapter } from "@metamaps/adapter-sql";
import { inject, onTestFinished, test } from "vitest";
import { expectOwnOrder, ranksFrom, ranksQuery, tableOf } from "../../support/own-types.ts";
import { trinoEngine } from "../engine.ts";
import { runInTrino } from "../start.js";

const UUID = "a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11";

test.for([
  [
    "ipaddress",
    ["10.0.0.9", "10.0.0.10", "::1", "2001:db8::a"].map((ip) => `ipaddress '${ip}'`),
    { "2001:DB8:0::A": 4 },
  ],
  [
    "interval day to second",
    ["'2' day", "'10' day", "'-25' hour", "'1.5' second"].map((span) => `interval ${span}`),
    { "48 hours": 1 },
  ],
  [
    "interval year to month",
    ["'2' year", "'10' year", "'-13' month"].map((span) => `interval ${span}`),
    { "24 months": 1 },
  ],
  ["uuid", [`uuid '${UUID}'`, `uuid '${UUID.replace("a", "f")}'`], { [UUID.toUpperCase()]: 1 }],
  ["array(integer)", ["array[10]", "array[9]", "array[9, 1]"]],
])("%s sorts and compares as Trino says", async ([type, literals, spellings]) => {
  const { url, name } = await trinoEngine().create(tableOf("t", type, literals));
  const adapter = sqlAdapter({ url });
  onTestFinished(() => adapter.close());
  const ranks = ranksFrom(await runInTrino(inject("trino").port, ranksQuery("t"), name));
  await expectOwnOrder(adapter, "t", { ranks, spellings, hasRange: spellings !== undefined });
});
