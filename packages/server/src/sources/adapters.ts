import { sqlAdapter } from "@metamaps/adapter-sql";
import { type Adapter, type AdapterDescription, MetaMapsError } from "@metamaps/core";
import { adapterFor } from "@metamaps/runtime";
import * as z from "zod";
import type { ServerOptions } from "../options.ts";
import type { SealedSource } from "../store/connections.ts";
import { AllowList } from "./allow-list.ts";

const BUILT_IN: readonly AdapterDescription<unknown>[] = [sqlAdapter];

export interface AdapterForm {
  readonly title: string;
  readonly schemes: readonly string[];
  /** A JSON Schema, in which each secret has `"secret": true`. */
  readonly settings: Record<string, unknown>;
}

/** The one place where the server turns settings into an adapter, so the allow-list holds for every use. */
export class Adapters {
  readonly #options: ServerOptions;
  readonly #allowList: AllowList | undefined;

  constructor(options: ServerOptions) {
    this.#options = options;
    this.#allowList = options.shared && new AllowList(options.shared, options.store);
  }

  forms(): AdapterForm[] {
    return [...BUILT_IN, ...(this.#options.adapters ?? [])].map(({ title, schemes, settings }) => {
      const schema = z.toJSONSchema(settings, { io: "input", unrepresentable: "any" });
      const shown = Object.entries(schema.properties ?? {}).filter(
        ([, setting]) => typeof setting !== "object" || !setting.hidden,
      );
      return { title, schemes, settings: { ...schema, properties: Object.fromEntries(shown) } };
    });
  }

  async create({ settings: given, isTrusted }: SealedSource): Promise<Adapter> {
    if (!isTrusted && "environment" in given) {
      throw new MetaMapsError("invalid-source", "A stored connection cannot have an environment.", {
        path: ["settings", "environment"],
        hint: "Give each setting its value.",
      });
    }
    const settings = this.#allowList && !isTrusted ? await this.#allowList.admit(given) : given;
    const { url, headers, ...options } = settings;
    const scheme = url.split(":")[0]?.toLowerCase() ?? "";
    const thirdParty = this.#options.adapters?.find(({ schemes }) => schemes.includes(scheme));
    if (thirdParty) return thirdParty(settings);
    const environment = isTrusted ? this.#options.environment : undefined;
    return adapterFor(url, { headers: headers as Record<string, string> | undefined, options, environment });
  }
}

/** The adapter without its `close`, for a `Connection` that only borrows it. */
export function borrowed(adapter: Adapter): Adapter {
  return new Proxy(adapter, {
    get(target, name) {
      const member = name === "close" ? undefined : Reflect.get(target, name);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
