import { sortByColumn } from './columnSort.js'
import { checkRank, type KeyOrder, type Ranking } from './ranking.js'

/** Below this many elements, sorting a column at a time costs more than it saves. */
const WORTH_COLUMNS = 50

/** A stably sorted copy, with each key computed once. */
export function sortRanked<T>(values: readonly T[], rankings: readonly Ranking<T>[]): T[] {
  const columns = rankings.map(({ key }) => values.map((value) => key(value)))
  return sortedPositions(values.length, columns, rankings).map((position) => values[position])
}

/**
 * The positions of `count` rows in order, given a column of keys for each ranking. Sorting the
 * elements themselves would not do: `Array#sort` moves `undefined` without asking the comparator.
 */
export function sortedPositions(
  count: number,
  columns: unknown[][],
  rankings: readonly KeyOrder[],
): number[] {
  columns.forEach((keys, column) => keys.forEach((key) => checkRank(rankings[column], key)))
  const positions: number[] = []
  for (let position = 0; position < count; position++) positions.push(position)
  const compareRows = (a: number, b: number): number => {
    for (let column = 0; column < columns.length; column++) {
      const { compare } = rankings[column]
      const result = compare(columns[column][a], columns[column][b])
      if (result) return result
    }
    return 0
  }
  if (!rankings.every(({ direction }) => direction)) return positions.sort(compareRows)
  if (count >= WORTH_COLUMNS) {
    // Each sort is stable, so going from the last key to the first leaves the first one deciding.
    return rankings.reduceRight(
      (order, { compare, direction }, column) =>
        sortByColumn(order, columns[column], compare, direction!),
      positions,
    )
  }
  // A binary insertion sort, into which an engine can inline the comparison.
  for (let position = 1; position < count; position++) {
    let low = 0
    for (let high = position; low < high;) {
      const middle = (low + high) >> 1
      if (compareRows(positions[middle], position) > 0) high = middle
      else low = middle + 1
    }
    for (let at = position; at > low; at--) positions[at] = positions[at - 1]
    positions[low] = position
  }
  return positions
}
