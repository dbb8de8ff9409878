import { checkPair } from '../../core/checks/iterables.js'
import { directionOf } from './natural.js'
import { naturalKeyOrder, type Ranking } from './ranking.js'

/** The ranking of pairs by their keys, which are part 0, or by their values. */
export function byPart(
  name: string,
  part: 0 | 1,
  direction: unknown = 'asc',
): Ranking<readonly unknown[]> {
  const key = (pair: readonly unknown[]): unknown => {
    checkPair(name, pair)
    return pair[part]
  }
  return { key, ...naturalKeyOrder(name, directionOf(name, direction)) }
}
