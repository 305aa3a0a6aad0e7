// One file, with nothing beside it: esbuild lambda.js --bundle --platform=node --outfile=index.cjs
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open } from "@metamaps/core";
import { renderHtml } from "@metamaps/viewer/html";

let opening;

export async function handler() {
  // A failure is not kept, so the next call tries again.
  opening ??= open(sqlAdapter({ url: process.env.DATABASE_URL })).catch((error) => {
    opening = undefined;
    throw error;
  });
  const source = await opening;
  const body = renderHtml(await source.run(await source.starterView()));
  return { statusCode: 200, headers: { "content-type": "text/html; charset=utf-8" }, body };
}
