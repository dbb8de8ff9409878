import { when } from '../generate/code.js'
import { before } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'

export const takeTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const { code, known } = call.count('count')
    return (next) => {
      const wanted = call.field('wanted', code)
      const fold = before(next, {
        fields: [wanted],
        step: (at, value) => [`${at(wanted)}--`, ...next.step(at, value)],
        done: (at) => `${at(wanted)} === 0`,
        mayStartDone: !known,
        expands: known === 0,
      })
      // At run time `take(0)` has no snapshot, and a count that is not a literal may be 0.
      const { snapshot } = fold
      if (known !== undefined || typeof snapshot !== 'object') return fold
      return {
        ...fold,
        snapshot: { ...snapshot, conditions: [...snapshot.conditions, `${code} !== 0`] },
      }
    }
  },
}

export const dropTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const { code } = call.count('count')
    return (next) => {
      const toDrop = call.field('toDrop', code)
      return before(next, {
        fields: [toDrop],
        step: (at, value) => when(`${at(toDrop)}-- <= 0`, next.step(at, value)),
      })
    }
  },
}
