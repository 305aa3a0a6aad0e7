import { resolve } from "node:path";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    write: { type: "boolean" },
    quick: { type: "boolean" },
    views: { type: "string" },
    databases: { type: "string" },
  },
});
if (values.write && values.quick)
  throw new Error("The figures of a --quick run do not belong in the manual.");

// npm moves to the root before it runs a script, and says where the user was.
const folderOf = (path) => path && resolve(process.env.INIT_CWD ?? ".", path);

/** The command line of `npm run bench`, which every benchmark gets whole. docs/performance.md explains it. */
export const options = {
  ...values,
  names: positionals,
  views: folderOf(values.views),
  databases: folderOf(values.databases),
};
