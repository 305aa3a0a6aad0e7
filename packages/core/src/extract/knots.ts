/**
 * Puts items after all that they need. Items that need each other come together, as one knot (Tarjan's strongly
 * connected components, with a stack of its own, since a chain of rows may be longer than any call stack).
 */
export function knotsOf<T>(items: Iterable<T>, needsOf: (item: T) => readonly T[]): T[][] {
  const knots: T[][] = [];
  const open: T[] = [];
  /** An item's place among the open ones, or infinity once it is in a knot. */
  const places = new Map<T, number>();
  const trail: { place: number; lowest: number; needs: readonly T[]; next: number }[] = [];
  const enter = (item: T): void => {
    const place = open.push(item) - 1;
    places.set(item, place);
    trail.push({ place, lowest: place, needs: needsOf(item), next: 0 });
  };
  for (const item of items) {
    if (!places.has(item)) enter(item);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      if (top.next < top.needs.length) {
        const need = top.needs[top.next++] as T;
        const place = places.get(need);
        if (place === undefined) enter(need);
        else top.lowest = Math.min(top.lowest, place);
        continue;
      }
      trail.pop();
      const below = trail.at(-1);
      if (below) below.lowest = Math.min(below.lowest, top.lowest);
      if (top.lowest < top.place) continue;
      const knot = open.splice(top.place);
      for (const member of knot) places.set(member, Number.POSITIVE_INFINITY);
      knots.push(knot);
    }
  }
  return knots;
}
