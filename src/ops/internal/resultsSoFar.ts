import type { QuantileSnapshots } from '../../collectors/internal/numbers/quantiles.js'
import { buffered, foldOf, stepUnlessDone } from '../../core/fold/downstream.js'
import { canSnapshot, type Downstream } from '../../core/fold/fold.js'
import type { Collector } from '../../core/types.js'
import { GrowingQuantile } from './growingQuantile.js'

function snapshotsOfRuns(): QuantileSnapshots {
  const watched = new WeakMap<number[], GrowingQuantile[]>()
  const snapshots: QuantileSnapshots = {
    of({ init, combine, snapshot }, state) {
      if (snapshot) return snapshot(state, snapshots)
      const copy = init()
      combine!(copy, state)
      return copy
    },
    quantiles(values, ps) {
      if (!watched.has(values))
        watched.set(
          values,
          ps.map((p) => new GrowingQuantile(p)),
        )
      return watched.get(values)!.map((quantile) => quantile.of(values))
    },
  }
  return snapshots
}

function snapshotting<T, R>(fold: Downstream<T, R>): () => (value: T) => R {
  const { init, finish } = fold
  const step = stepUnlessDone(fold)
  const snapshots = snapshotsOfRuns()
  return () => {
    const state = init()
    return (value) => {
      step(value, state)
      return finish(snapshots.of(fold, state))
    }
  }
}

function rerunning<T, R>(collector: Collector<T, R>): (value: T) => R {
  const values: T[] = []
  const { finish } = buffered(collector)
  return (value) => {
    values.push(value)
    return finish(values.slice())
  }
}

/**
 * Returns a function that starts a run. The run is itself a function: it takes the next element,
 * and returns the collector's result so far.
 */
export function resultsSoFar<T, R>(
  name: string,
  collector: Collector<T, R>,
): () => (value: T) => R {
  const fold = foldOf(name, collector)
  return canSnapshot(fold) ? snapshotting(fold) : () => rerunning(collector)
}
