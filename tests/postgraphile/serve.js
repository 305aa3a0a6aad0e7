// PostGraphile needs graphql 15, so it runs in a process of its own. It serves /<database>/graphql.
import { createServer } from "node:http";
import { postgraphile } from "postgraphile";

// It sends several queries at once down one connection, which pg deprecates.
process.noDeprecation = true;

const [, , postgres] = process.argv;
const handlers = new Map();

const server = createServer((request, response) => {
  const [, database] = request.url.split("/");
  if (!handlers.has(database)) {
    const pool = { connectionString: `${postgres}/${database}`, max: 2, idleTimeoutMillis: 1000 };
    const options = {
      graphqlRoute: `/${database}/graphql`,
      disableQueryLog: true,
      disableDefaultMutations: true,
      bodySizeLimit: "5MB",
    };
    handlers.set(database, postgraphile(pool, "public", options));
  }
  handlers.get(database)(request, response);
});
server.listen(0, "127.0.0.1", () => process.send(server.address().port));
process.on("disconnect", () => process.exit());
