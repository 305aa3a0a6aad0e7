import type { AdapterPlugin } from "@metamaps/runtime";
import { kindOfUrl } from "@metamaps/runtime/internal";

const isBuiltIn = (url: string): boolean => kindOfUrl(url) !== undefined || /^(demo$|https?:)/i.test(url);

/** Whether one of these adapters may claim the URL. One with no schemes takes paths, and what no other knows. */
export function mayNeedPlugin(url: string, plugins: readonly AdapterPlugin[] = []): boolean {
  return plugins.some(({ schemes = [] }) =>
    schemes.length > 0 ? schemes.includes(url.split(":")[0]?.toLowerCase() ?? "") : !isBuiltIn(url),
  );
}
