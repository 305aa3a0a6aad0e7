import type { Key, Row } from "../values/value.ts";

export interface GraphNode {
  /** The type and the key as one text, such as `album:1`. */
  readonly id: string;
  readonly type: string;
  readonly key: Key;
  readonly label: string;
  readonly z: number;
  readonly data: Row;
}
