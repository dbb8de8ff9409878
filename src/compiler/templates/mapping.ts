import { nested } from '../generate/collectors.js'
import type { CollectorTemplate } from '../generate/template.js'

export const mappingTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 2],
  write(call) {
    const f = call.callback(call.args[0], 'checkFunction', 'f')
    const makeInner = nested(call, call.args[1])
    return () => {
      const inner = makeInner()
      const mapped = call.site.local('mapped')
      return {
        ...inner,
        step: (at, value) => [`const ${mapped} = ${f}(${value})`, ...inner.step(at, mapped)],
      }
    }
  },
}
