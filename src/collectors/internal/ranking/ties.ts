import { buffered, downstreamOf, stepUnlessDone } from '../../../core/fold/downstream.js'
import { folding } from '../../../core/fold/folding.js'
import type { Collector } from '../../../core/types.js'
import { checkRank, type Ranking } from '../../../order/internal/ranking.js'

interface Ties {
  found: boolean
  key: unknown
  state: object
  /**
   * An error that the downstream threw for these ties. It is rethrown at the end, unless a better
   * key comes first.
   */
  errors: unknown[]
}

/**
 * Runs `downstream` on the elements that tie for best. Ties that are beaten later must have no
 * visible effect. A downstream without `combine`, such as `forEach`, may have effects, so its
 * elements are buffered until the end.
 */
export function ties<T, R>(
  ranking: Ranking<T>,
  downstream: Collector<T, R> | undefined,
): Collector<T, R> {
  const { name, key, compare } = ranking
  const given = downstreamOf(name, downstream)
  const fold = given.combine ? given : buffered(downstream!)
  const { init, combine, finish } = fold
  const step = stepUnlessDone(fold)

  function offer<V>(
    best: Ties,
    rank: unknown,
    add: (value: V, state: object) => void,
    value: V,
  ): undefined {
    if (!best.found) checkRank(ranking, rank)
    const result = best.found ? compare(rank, best.key) : -1
    if (result < 0) Object.assign(best, { found: true, key: rank, state: init(), errors: [] })
    if (result > 0 || best.errors.length) return
    try {
      add(value, best.state)
    } catch (error) {
      best.errors.push(error)
    }
  }
  function addTies({ state, errors }: Ties, into: object): void {
    if (errors.length) throw errors[0]
    combine!(into, state)
  }
  return folding<T, Ties, R>(name, {
    init: () => ({ found: false, key: undefined, state: init(), errors: [] }),
    step: (value, best) => offer(best, key(value), step, value),
    combine: combine && ((into, from) => from.found && offer(into, from.key, addTies, from)),
    snapshot:
      combine && ((best, snapshots) => ({ ...best, state: snapshots.of(fold, best.state) })),
    regroups: fold.regroups,
    finish({ state, errors }) {
      if (errors.length) throw errors[0]
      return finish(state)
    },
  })
}
