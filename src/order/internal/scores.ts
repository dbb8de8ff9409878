import type { Comparator } from '../../core/types.js'
import type { Direction } from './natural.js'

/**
 * Numbers that sort as the keys do naturally: the keys themselves if they can, else their ranks.
 */
export function scoresOf(
  keys: unknown[],
  compare: Comparator<unknown>,
  direction: Direction,
): number[] {
  if (keys.every((key): key is number => typeof key === 'number' && !Number.isNaN(key))) {
    return keys.map((key) => key * direction)
  }
  const distinct = [...new Set(keys)].sort(compare)
  const ranks = new Map<unknown, number>()
  let rank = 0
  distinct.forEach((key, index) => {
    if (index && compare(distinct[index - 1], key)) rank++
    ranks.set(key, rank)
  })
  return keys.map((key) => ranks.get(key)!)
}

/**
 * Sorts `positions` stably by their scores. It is a merge sort of our own because `Array#sort` pays
 * for a call at each comparison. The scores move along, so that memory is read in order.
 */
export function sortByScore(positions: Uint32Array, scoreAt: number[]): Uint32Array {
  const count = positions.length
  let scores = new Float64Array(count)
  let mergedScores = new Float64Array(count)
  let merged: Uint32Array = new Uint32Array(count)
  for (let at = 0; at < count; at++) scores[at] = scoreAt[positions[at]]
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
