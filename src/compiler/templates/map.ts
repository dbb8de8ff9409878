import type { OperatorTemplate } from '../generate/template.js'

export const mapTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, 1],
  write(call) {
    const f = call.indexedCallback('checkFunction', 'f')
    return {
      body(value, { next }) {
        const mapped = call.site.local('mapped')
        return [`const ${mapped} = ${f(value)}`, ...next(mapped)]
      },
    }
  },
}
