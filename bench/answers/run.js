// Paths beside a recursive query, analyses beside igraph, and how an extract grows.
import { options } from "../options.js";
import { report } from "../report.js";
import { analysisRows } from "./analyses.js";
import { extractRows } from "./extract.js";
import { pathRows } from "./paths.js";

const EDGES = options.quick ? 50_000 : 1_000_000;
/** `PARTS=paths,extract` runs only those. */
const isWanted = (part) => process.env.PARTS?.split(",").includes(part) ?? true;

if (isWanted("paths")) report("paths", await pathRows(EDGES));
if (isWanted("analyses")) report("analyses", await analysisRows(EDGES));
if (isWanted("extract")) report("extract", await extractRows(EDGES / 20));
