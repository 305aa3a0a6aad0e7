// One extract in a process of its own, so that its memory is its own. The script is counted and thrown away.
import { open, view } from "metamaps";

const [url, orders] = [process.argv[2], Number(process.argv[3])];
const source = await open(url);
const chosen = view().node("purchase").range("purchase", "id", { max: orders });
let [bytes, heap] = [0, 0];
const write = (text) => {
  bytes += Buffer.byteLength(text);
  if (heap > 0 || bytes < orders * 512) return;
  globalThis.gc();
  heap = process.memoryUsage().heapUsed;
};
const started = performance.now();
const { tables } = await source.extract({ view: chosen, profile: false, format: "sql", write });
const ms = performance.now() - started;
await source.close();
const rows = tables.purchase + tables.customer;
console.log(JSON.stringify({ rows, bytes, ms, heap, peak: process.resourceUsage().maxRSS }));
