import type { CallOptions } from "@metamaps/core";
import type { OperationDefinitionNode } from "graphql";
import type { Operation } from "../query/collect.ts";
import { withSlots } from "../query/slots.ts";
import { type Answer, type Plan, planOf, type Setting } from "./plan.ts";

const MOST_PLANS = 200;
const LONGEST_SIGNATURE_KEPT = 10_000;

/** Keeps the latest operations' plans. One serves every call whose variables differ only in their values. */
export class Plans {
  readonly #setting: Setting;
  readonly #known = new WeakMap<OperationDefinitionNode, Pick<Operation, "fragments"> & { id: number }>();
  /** With the latest used last. */
  readonly #plans = new Map<string, Plan>();
  #count = 0;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** Gives the function that answers this call. */
  async ready(operation: Operation): Promise<(options: CallOptions) => Promise<Answer>> {
    const { variableValues, values, signature } = withSlots(operation);
    const key = `${this.#idOf(operation)} ${signature}`;
    const plan = this.#plans.get(key) ?? (await planOf(this.#setting, { ...operation, variableValues }));
    this.#plans.delete(key);
    if (signature.length <= LONGEST_SIGNATURE_KEPT) this.#plans.set(key, plan);
    if (this.#plans.size > MOST_PLANS) this.#plans.delete(this.#plans.keys().next().value as string);
    return (options) => plan(values, options);
  }

  /** Throws what is wrong with an operation or its values, and reads nothing. */
  async check(operation: Operation): Promise<void> {
    await planOf(this.#setting, operation);
  }

  /** Documents that were put together from parts may share an operation, and not its fragments. */
  #idOf({ operation, fragments }: Operation): number {
    const known = this.#known.get(operation);
    if (known && Object.keys(fragments).every((name) => fragments[name] === known.fragments[name]))
      return known.id;
    this.#known.set(operation, { fragments, id: ++this.#count });
    return this.#count;
  }
}
