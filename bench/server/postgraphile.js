// PostGraphile with its settings for production. It needs graphql 15, and so a process of its own.
import { createServer } from "node:http";
import { postgraphile } from "postgraphile";

const handler = postgraphile(process.argv[2], "public", {
  disableQueryLog: true,
  disableDefaultMutations: true,
  simpleCollections: "only",
});
const server = createServer(handler).listen(0, "127.0.0.1", () =>
  console.log(`http://127.0.0.1:${server.address().port}/`),
);
