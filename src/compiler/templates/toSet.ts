import { block, when } from '../generate/code.js'
import { andThen } from '../generate/folds.js'
import type { Access, Call, CollectorTemplate, FoldCode, Lines } from '../generate/template.js'

function setFold(call: Call, keyOf: (value: string) => string): FoldCode {
  const set = call.field('set', `new ${call.global('Set')}()`, true)
  const add = (at: Access, key: string): Lines =>
    when(`!${at(set)}.has(${key})`, [call.helper('include', at(set), key)])
  return {
    fields: [set],
    step(at, value) {
      const key = call.local('key')
      return [`const ${key} = ${keyOf(value)}`, ...add(at, key)]
    },
    combine(into, from) {
      const key = call.local('key')
      return block(`for (const ${key} of ${from(set)})`, add(into, key))
    },
    finish: (at) => at(set),
  }
}

export const toSetTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 0],
  write: (call) => () => setFold(call, (value) => value),
}

export const countingDistinctTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [0, 1],
  write(call) {
    const keyOf = call.optional(call.args[0], 'checkSyncFunction', 'key', 'keyOf')
    return () => ({
      ...andThen(call, setFold(call, keyOf), (set) => `${set}.size`),
      isReadable: true,
    })
  },
}
