/** -1 if a comparator was told to put nulls first, 1 if last, and else 0. Any build can read the mark. */
export const nullPlaceOf = (order: object | undefined): number =>
  (order as { $nulls?: number } | undefined)?.$nulls ?? 0

/** Marks a comparator, since `sortBy` never shows it a null. */
export const withNullPlace = <C extends object>(place: number, order: C): C =>
  Object.assign(order, { $nulls: place })
