// A filtered view on MongoDB, beside the queries that a person would write for the same rows.
import { open, view } from "metamaps";
import { MongoClient, ObjectId } from "mongodb";
import { createMongoDatabase } from "../../tests/heavy/apis/mongodb.js";
import { startMongoDb } from "../../tests/servers/start.js";
import { options } from "../options.js";
import { asMilliseconds, asRatio, report } from "../report.js";
import { mediansInTurns } from "../timing.js";

const ORDERS = options.quick ? 20_000 : 500_000;
const upTo = (length) => Array.from({ length }, (_, i) => i);

/** Made on demand, so that the documents are not in the heap while the time is taken. */
function shopDocuments() {
  const customers = upTo(ORDERS / 10).map((i) => ({
    _id: new ObjectId(),
    name: `Customer ${i}`,
    address: { city: `City ${i % 500}` },
  }));
  const orders = upTo(ORDERS).map((i) => ({
    customer: customers[(i * 7919) % customers.length]._id,
    total: (i * 104_729) % ORDERS,
    placed: new Date(Date.UTC(2021, 0, 1 + (i % 700))),
    lines: [{ sku: `S${i % 997}`, amount: 1 + (i % 3) }],
  }));

  return { customers, orders };
}

const server = await startMongoDb();
if (!server) throw new Error("This benchmark needs MongoDB.");
const url = await createMongoDatabase(server, shopDocuments(), async (db) => {
  await db.collection("customers").createIndex({ "address.city": 1 });
  await db.collection("orders").createIndex({ customer: 1 });
});
const [source, client] = [await open(url), new MongoClient(url)];
const find = (name, filter, projection) =>
  client.db().collection(name).find(filter, { projection }).toArray();
const findCustomers = (filter) => find("customers", filter, { name: 1 });
const findOrders = (filter) => find("orders", filter, { customer: 1, total: 1 });

async function withCustomers(filter) {
  const found = await findOrders(filter);
  return [...found, ...(await findCustomers({ _id: { $in: found.map(({ customer }) => customer) } }))];
}

const shop = view()
  .node("customers", { fields: ["name"], label: "name" })
  .node("orders", { fields: ["total"], label: [] })
  .edge("orders", "customers");
const CASES = {
  "the largest orders and their customers, with no index": [
    shop.range("orders", "total", { min: ORDERS - 500 }),
    () => withCustomers({ total: { $gte: ORDERS - 500 } }),
  ],
  "one city's customers and their orders, by index": [
    shop.value("customers", "address.city", "City 7"),
    async () => {
      const found = await findCustomers({ "address.city": "City 7" });
      return [...found, ...(await findOrders({ customer: { $in: found.map(({ _id }) => _id) } }))];
    },
  ],
};

const table = [];
for (const [name, [shown, byHand]] of Object.entries(CASES)) {
  const { nodes } = await source.run(shown);
  if (nodes.length !== (await byHand()).length) throw new Error(`The rows of "${name}" differ.`);
  const [ours, theirs] = await mediansInTurns([() => source.run(shown), byHand], 75);
  table.push({
    view: name,
    nodes: nodes.length,
    "by hand": asMilliseconds(theirs),
    MetaMaps: asMilliseconds(ours),
    ratio: asRatio(ours / theirs),
  });
}
await Promise.all([source.close(), client.close()]);
await server.stop();
report("mongodb", table);
