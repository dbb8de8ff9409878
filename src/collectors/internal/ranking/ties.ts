import { buffered, downstreamOf, stepUnlessDone } from '../../../core/fold/downstream.js'
import { folding } from '../../../core/fold/folding.js'
import type { Collector } from '../../../core/types.js'
import { checkRank, type Ranking } from '../../../order/internal/ranking.js'

interface Ties {
  found: boolean
  key: unknown
  state: object
  /** What the downstream threw for these ties. It counts only if they stay the best. */
  errors: unknown[]
}

/**
 * Runs `downstream` on the elements that tie for best. Ties that are beaten later must leave no
 * trace, so a downstream without `combine`, which may have effects, gets its elements at the end.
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
