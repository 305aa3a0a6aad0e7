import { importMaps } from "@metamaps/server";
import { ExitError } from "../terminal/exit.ts";
import { runTask, wrongCall } from "../terminal/task.ts";

export function importTable(table: string, flags: { readonly store?: string }): Promise<void> {
  return runTask(async (task) => {
    const store = flags.store ?? process.env.METAMAPS_SERVER_STORE;
    if (!store) throw wrongCall("No store is named.", "Give --store, or set METAMAPS_SERVER_STORE.");
    const { imported, known, skipped } = await importMaps({ store, table });
    for (const { id, reason } of skipped) task.status.say(`warning: Skipped the map ${id}: ${reason}`);
    await task.print(`${imported} imported, ${known} there already, ${skipped.length} skipped.\n`);
    if (skipped.length > 0) throw new ExitError(1);
  });
}
