/** A finding about one table, before it is told which. */
export interface Remark {
  readonly code: string;
  readonly fields: string[];
  readonly message: string;
}
