/**
 * The number that would be at `rank` if `values` were sorted, in linear time. It reorders them so that
 * none after `rank` is less. There must be no `NaN`.
 */
export function select(values: number[], rank: number): number {
  let low = 0
  let high = values.length - 1
  // Input that keeps giving bad pivots is sorted instead, so the time is never quadratic.
  for (let rounds = 4 * Math.log2(values.length); low < high; rounds--) {
    if (rounds < 0) return sortNumbers(values)[rank]
    const pivot = values[rank]
    let left = low
    let right = high
    while (left <= right) {
      while (values[left] < pivot) left++
      while (values[right] > pivot) right--
      if (left > right) break
      const swapped = values[left]
      values[left++] = values[right]
      values[right--] = swapped
    }
    if (right < rank) low = left
    if (left > rank) high = right
  }
  return values[rank]
}

/** Sorts in place. */
export function sortNumbers(values: number[]): number[] {
  Float64Array.from(values)
    .sort()
    .forEach((value, at) => (values[at] = value))
  return values
}
