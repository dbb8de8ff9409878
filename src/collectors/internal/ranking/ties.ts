import { buffered, downstreamOf, stepUnlessDone } from '../../../core/fold/downstream.js'
import { folding } from '../../../core/fold/folding.js'
import type { Collector } from '../../../core/types.js'
import type { Ranking } from '../../../order/internal/ranking.js'
import { joinsTies, noTies, stateOfTies, type Ties } from './tiesState.js'

/**
 * Runs `downstream` on the elements that tie for best. Ties that are beaten later must have no
 * visible effect. A downstream without `combine`, such as `forEach`, may have effects, so its
 * elements are buffered until the end.
 */
export function ties<T, R>(
  ranking: Ranking<T>,
  downstream: Collector<T, R> | undefined,
): Collector<T, R> {
  const { name, key } = ranking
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
    if (!joinsTies(ranking, best, rank)) return
    const state = (best.state ??= init())
    try {
      add(value, state)
    } catch (error) {
      best.errors.push(error)
    }
  }
  const addTies = (from: Ties, into: object): void => combine!(into, stateOfTies(from)!)
  return folding<T, Ties, R>(name, {
    init: noTies,
    step: (value, best) => offer(best, key(value), step, value),
    combine: combine && ((into, from) => from.found && offer(into, from.key, addTies, from)),
    snapshot:
      combine &&
      ((best, snapshots) => ({ ...best, state: best.state && snapshots.of(fold, best.state) })),
    regroups: fold.regroups,
    nested: [fold],
    finish: (best) => finish(stateOfTies(best) ?? init()),
  })
}
