import type { Ranking } from './ranking.js'
import { scoresOf, sortByScore } from './scores.js'

/** Below this many elements, scoring the keys costs more than it saves. */
const WORTH_SCORING = 100

/**
 * A stably sorted copy, with each key computed once. It sorts positions, because `Array#sort` would
 * move `undefined` to the end without asking the comparator.
 */
export function sortRanked<T>(values: readonly T[], rankings: readonly Ranking<T>[]): T[] {
  const columns = rankings.map(({ key }) => values.map((value) => key(value)))
  const positions = values.map((_, position) => position)
  if (values.length >= WORTH_SCORING && rankings.every(({ direction }) => direction)) {
    // Each sort is stable, so going from the last key to the first leaves the first one deciding.
    const order = rankings.reduceRight<Uint32Array>(
      (sorted, { compare, direction }, column) =>
        sortByScore(sorted, scoresOf(columns[column], compare, direction!)),
      new Uint32Array(positions),
    )
    return positions.map((rank) => values[order[rank]])
  }
  positions.sort((a, b) => {
    for (let column = 0; column < columns.length; column++) {
      const { compare } = rankings[column]
      const result = compare(columns[column][a], columns[column][b])
      if (result) return result
    }
    return 0
  })
  return positions.map((position) => values[position])
}
