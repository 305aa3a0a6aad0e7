// Maps a GraphQL endpoint in the browser alone, into <main data-endpoint="/graphql">:
// esbuild page.js --bundle --format=esm --outfile=app.js
import "./no-eval.js";
import { graphqlAdapter } from "@metamaps/adapter-graphql";
import { open } from "@metamaps/core";
import { layout } from "@metamaps/renderer-svg";
import { createViewer } from "@metamaps/viewer";

const main = document.querySelector("main");
const source = await open(graphqlAdapter({ url: new URL(main.dataset.endpoint, location.href).href }));
const graph = await source.run(await source.starterView());
createViewer(main, layout(graph), { captureScroll: true });
