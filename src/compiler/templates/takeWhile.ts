import { either, when } from '../generate/code.js'
import { before } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'

export const takeWhileTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const makePredicate = call.indexed(call.args[0], 'checkPredicate', 'predicate')
    return (next) => {
      const [predicate, ended] = [makePredicate(), call.field('ended', 'false')]
      return before(next, {
        fields: [ended, ...predicate.fields],
        step: (at, value) =>
          either(predicate.call(at, value), next.step(at, value), [`${at(ended)} = true`]),
        done: (at) => at(ended),
      })
    }
  },
}

export const dropWhileTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const makePredicate = call.indexed(call.args[0], 'checkPredicate', 'predicate')
    return (next) => {
      const [predicate, passing] = [makePredicate(), call.field('passing', 'false')]
      return before(next, {
        fields: [passing, ...predicate.fields],
        step: (at, value) =>
          when(`${at(passing)} || !${predicate.call(at, value)}`, [
            `${at(passing)} = true`,
            ...next.step(at, value),
          ]),
      })
    }
  },
}
