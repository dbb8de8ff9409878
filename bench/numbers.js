export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Random choices that are the same in every run. */
export function seeded() {
  let seed = 20260101
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit
  return { below, pick: (values) => values[below(values.length)] }
}
