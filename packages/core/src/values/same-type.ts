// Public types are written by hand, for people to read. These have the compiler hold each equal to its schema.
// They are object types and not interfaces, since a program may pass one where a record is asked for.

/** Compiles only if each of the two can stand for the other. */
export type Same<A extends B, B extends C, C = A> = true;

/** With every key required at every depth, so that an optional key that one side lacks is noticed too. */
export type EveryKey<T> = T extends readonly unknown[]
  ? { items: EveryKey<T[number]>; length: T["length"] }
  : T extends object
    ? { [Key in keyof T]-?: { is: EveryKey<T[Key]> } }
    : T;
