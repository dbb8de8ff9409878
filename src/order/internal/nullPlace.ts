/**
 * Where a comparator puts nulls: -1 for first, 1 for last, and 0 if it was not told. Other builds
 * read `$nulls` too.
 */
export const nullPlaceOf = (order: object | undefined): number =>
  (order as { $nulls?: number } | undefined)?.$nulls ?? 0

/**
 * Records on a comparator where it puts nulls. `sortBy` needs that, because it never passes a null
 * to the comparator.
 */
export const withNullPlace = <C extends object>(place: number, order: C): C =>
  Object.assign(order, { $nulls: place })
