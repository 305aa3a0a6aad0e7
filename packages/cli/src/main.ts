import { runCommand } from "./program.ts";

// A reader such as `head` may stop early, and that is no failure of ours.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") console.error(`error: Cannot write the result: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});
// A terminal that has hung up must not end the command before its queries are cancelled.
process.stderr.on("error", () => undefined);

// This is also built as a script, which cannot await. A command that never settles has failed.
process.exitCode = 1;
runCommand(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
