import type { Downstream } from '../core/downstream.js'
import type { Fold } from '../core/fold.js'

/** All of a fold over several branches but `step`, which decides who gets an element. */
export function branching<R>(
  folds: readonly Downstream<never, unknown>[],
  assemble: (results: unknown[]) => R,
): Omit<Fold<never, object[], R>, 'step'> {
  return {
    init: (scope) => folds.map(({ init }) => init(scope)),
    done: folds.every(({ done }) => done)
      ? (states) => folds.every(({ done }, index) => done!(states[index]))
      : undefined,
    combine: folds.every(({ combine }) => combine)
      ? (into, from) => folds.forEach(({ combine }, index) => combine!(into[index], from[index]))
      : undefined,
    finish: (states) => assemble(folds.map(({ finish }, index) => finish(states[index]))),
  }
}
