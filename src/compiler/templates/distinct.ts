import { when } from '../generate/code.js'
import { before } from '../generate/folds.js'
import type { Call, FoldCode, OperatorTemplate, Read } from '../generate/template.js'

const keepingFirst =
  (call: Call, keyOf?: Read) =>
  (next: FoldCode): FoldCode => {
    const seen = call.field('seen', `new ${call.global('Set')}()`, true)
    return before(next, {
      fields: [seen],
      step(at, value) {
        const key = keyOf ? call.local('key') : value
        return [
          ...(keyOf ? [`const ${key} = ${keyOf(value)}`] : []),
          ...when(`!${at(seen)}.has(${key})`, [
            call.helper('include', at(seen), key),
            ...next.step(at, value),
          ]),
        ]
      },
    })
  }

export const distinctTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 0],
  write: (call) => keepingFirst(call),
}

export const distinctByTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write: (call) =>
    keepingFirst(call, call.picker(call.args[0], 'checkSyncFunction', 'key', 'keyOf')),
}
