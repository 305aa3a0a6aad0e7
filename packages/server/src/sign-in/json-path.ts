/** `.name`, `[0]`, `["any text"]` or `['any text']`. The dot is optional before each. */
const STEP = /\.?(?:([\p{L}_][\p{L}\d_-]*)|\[(?:(\d+)|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)')\])/guy;

/** The keys and indexes of a path in Hasura's spelling, or undefined if it is none. */
export function parseJsonPath(text: string): (string | number)[] | undefined {
  const rest = text.replace(/^\$/, "");
  const steps = [...rest.matchAll(STEP)];
  if (text === "" || steps.map(([whole]) => whole).join("") !== rest) return undefined;
  try {
    return steps.map(([, name, index, double, single]) => {
      if (name !== undefined || index !== undefined) return name ?? Number(index);
      const asJson = single?.replace(/\\.|"/g, (found) => ({ "\\'": "'", '"': '\\"' })[found] ?? found);
      return JSON.parse(`"${double ?? asJson}"`) as string;
    });
  } catch {
    return undefined;
  }
}

/** Undefined where the path leads to nothing. */
export function valueAtPath(root: unknown, path: string): unknown {
  return parseJsonPath(path)?.reduce((value, step) => {
    const fits = value instanceof Object && Array.isArray(value) === (typeof step === "number");
    return fits && Object.hasOwn(value, step) ? (value as Record<string, unknown>)[step] : undefined;
  }, root);
}
