import type { Comparator } from '../../core/types.js'
import type { Direction } from './natural.js'

/** How often a key occurs, and where in the result its next position goes. */
interface Tally {
  key: unknown
  count: number
  slot: { next: number }
}

/** Sorts `positions` stably by the natural order of their keys. */
export function sortByColumn(
  positions: number[],
  keys: unknown[],
  compare: Comparator<unknown>,
  direction: Direction,
): number[] {
  return keys.every((key): key is number => typeof key === 'number' && key === key)
    ? sortByNumber(positions, keys, direction)
    : sortByRank(positions, keys, compare)
}

/**
 * A counting sort: it sorts only the distinct keys, which are often few, and then places each
 * position in the range of its key.
 */
function sortByRank(positions: number[], keys: unknown[], compare: Comparator<unknown>): number[] {
  const tallies = new Map<unknown, Tally>()
  const tallyAt = keys.map((key) => {
    let tally = tallies.get(key)
    if (!tally) tallies.set(key, (tally = { key, count: 0, slot: { next: 0 } }))
    tally.count++
    return tally
  })
  const distinct = [...tallies.values()].sort((a, b) => compare(a.key, b.key))
  let start = 0
  distinct.forEach((tally, rank) => {
    // Keys that are different objects but tie, such as two equal Dates, share one range.
    if (rank && !compare(distinct[rank - 1].key, tally.key)) tally.slot = distinct[rank - 1].slot
    else tally.slot.next = start
    start += tally.count
  })
  const sorted = positions.slice()
  for (let at = 0; at < positions.length; at++)
    sorted[tallyAt[positions[at]].slot.next++] = positions[at]
  return sorted
}

/**
 * A merge sort. `Array#sort` would be slower, as it calls a function for each comparison. The
 * scores are moved along with the positions, so that memory is read in order.
 */
function sortByNumber(positions: number[], keys: number[], direction: Direction): number[] {
  const count = positions.length
  let scores = positions.map((position) => keys[position] * direction)
  let mergedScores = scores.slice()
  let merged = positions.slice()
  for (let run = 1; run < count; run *= 2) {
    for (let start = 0; start < count; start += 2 * run) {
      const middle = Math.min(start + run, count)
      const end = Math.min(middle + run, count)
      for (let at = start, left = start, right = middle; at < end; at++) {
        // Arithmetic in place of a branch, which the processor would guess wrong half the time.
        const isRight = left === middle ? 1 : right === end ? 0 : +(scores[right] < scores[left])
        const from = left + (right - left) * isRight
        mergedScores[at] = scores[from]
        merged[at] = positions[from]
        right += isRight
        left += 1 - isRight
      }
    }
    ;[scores, mergedScores, positions, merged] = [mergedScores, scores, merged, positions]
  }
  return positions
}
