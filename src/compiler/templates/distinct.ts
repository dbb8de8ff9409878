import type { StepCall } from '../generate/stepCall.js'
import type { OperatorTemplate, Streaming } from '../generate/template.js'

function keepingFirst(call: StepCall, keyOf?: string): Streaming {
  const seen = call.variable('seen', call.create('Set'), 'const')
  return {
    body(value, { nextIf }) {
      const key = keyOf ? call.site.local('key') : value
      return [
        ...(keyOf ? [`const ${key} = ${keyOf}(${value})`] : []),
        ...nextIf(`!${seen}.has(${key})`, value, [call.helper('include', seen, key)]),
      ]
    },
  }
}

export const distinctTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [0, 0],
  write: (call) => keepingFirst(call),
}

export const distinctByTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write: (call) => keepingFirst(call, call.callback(call.args[0], 'checkKey', 'key', 'keyOf')),
}
