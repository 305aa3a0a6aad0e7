import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { expect, inject, onTestFinished, test } from "vitest";
import { startProxy } from "../proxy.js";

const RELATIONS = [
  "customer.c_nationkey > nation",
  "lineitem.l_orderkey > orders",
  "lineitem.l_partkey,l_suppkey > partsupp",
  "nation.n_regionkey > region",
  "orders.o_custkey > customer",
  "partsupp.ps_partkey > part",
  "partsupp.ps_suppkey > supplier",
  "supplier.s_nationkey > nation",
];
/** True too, though they follow from the others. */
const IMPLIED = ["lineitem.l_partkey > part", "lineitem.l_suppkey > supplier"];

test("the profiler finds the relations of TPC-H in the cluster, and says which counts are approximate", async () => {
  const { port, user } = inject("trino");
  const proxy = await startProxy(port);
  onTestFinished(proxy.stop);
  const source = await open(
    sqlAdapter({ url: `trino://${user}@127.0.0.1:${proxy.port}/tpch/sf1`, timeout: 600 }),
  );
  onTestFinished(() => source.close());
  const { tables, relations } = await source.profile({ budget: 800 });

  const found = relations.map(({ from, fromFields, to }) => `${from}.${fromFields} > ${to}`);
  expect(found.filter((relation) => !IMPLIED.includes(relation)).sort()).toEqual(RELATIONS);
  const orders = tables.find(({ name }) => name === "orders");
  const [key, customer] = orders.fields;
  expect([orders.rows, orders.key, key.distinct, key.estimated]).toEqual([
    1_500_000,
    ["o_orderkey"],
    1_500_000,
    undefined,
  ]);
  expect(customer.estimated).toBe(true);
  // Of 8.7 million rows, only the samples leave the cluster.
  expect(proxy.seen.rows).toBeLessThan(150_000);
});
