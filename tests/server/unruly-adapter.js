// An adapter that misbehaves in the way that a table is named for. Its URL names the folder in which it leaves signs.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const FAULTS = {
  calm() {},
  slow: () => sleep(300),
  hog() {
    // One large allocation, which would end the whole process from inside a thread too.
    JSON.parse(`[${"{},".repeat(20_000_000)}0]`);
  },
  crash: () => process.kill(process.pid, "SIGSEGV"),
  spin(folder) {
    writeFileSync(join(folder, "spinning"), String(process.pid));
    for (;;);
  },
  wait(folder, signal) {
    writeFileSync(join(folder, "waiting"), "");
    signal.addEventListener("abort", () => writeFileSync(join(folder, "cancelled"), ""));
    return sleep(60_000, undefined, { signal });
  },
};

/** A profile is known by its reading the field `profiled`, and meets only the fault that the settings name. */
export default function unruly({ url, onOpening, onProfiling = "calm" }) {
  const fields = ["id", "profiled"].map((name) => ({ name, type: "integer" }));
  return {
    introspect() {
      FAULTS[onOpening]?.();
      return { tables: Object.keys(FAULTS).map((name) => ({ name, key: ["id"], fields })) };
    },
    async *scan({ table, fields: wanted }, { signal }) {
      await FAULTS[wanted.includes("profiled") ? onProfiling : table.name](
        url.replace("unruly:", ""),
        signal,
      );
      yield [{ id: 1, profiled: 1 }];
    },
  };
}
