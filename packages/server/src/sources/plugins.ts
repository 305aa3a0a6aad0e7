import type { AdapterPlugin } from "@metamaps/runtime";

const BUILT_IN = /^(demo$|(postgres|postgresql|mysql|mariadb|sqlite|trino|((graphql|rest)\+)?https?):)/i;

/** Whether one of these adapters may claim the URL. One with no schemes takes paths, and what no other knows. */
export function mayNeedPlugin(url: string, plugins: readonly AdapterPlugin[] = []): boolean {
  return plugins.some(({ schemes = [] }) =>
    schemes.length > 0 ? schemes.includes(url.split(":")[0]?.toLowerCase() ?? "") : !BUILT_IN.test(url),
  );
}
