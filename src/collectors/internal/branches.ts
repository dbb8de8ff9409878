import type { Downstream, Fold } from '../../core/fold/fold.js'

/** A fold with one state for each of `folds`. Its `step` decides which of them get an element. */
export function branching<T, R>(
  folds: readonly Downstream<T, unknown>[],
  step: (value: T, states: object[]) => undefined,
  assemble: (results: unknown[]) => R,
): Fold<T, object[], R> {
  return {
    init: (scope) => folds.map(({ init }) => init(scope)),
    step,
    done: folds.every(({ done }) => done)
      ? (states) => folds.every(({ done }, index) => done!(states[index]))
      : undefined,
    combine: folds.every(({ combine }) => combine)
      ? (into, from) => folds.forEach(({ combine }, index) => combine!(into[index], from[index]))
      : undefined,
    finish: (states) => assemble(folds.map(({ finish }, index) => finish(states[index]))),
  }
}
