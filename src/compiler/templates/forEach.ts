import type { CollectorTemplate } from '../generate/template.js'

export const forEachTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 1],
  write(call) {
    const makeCallback = call.indexed(call.args[0], 'checkFunction', 'f')
    return () => {
      const f = makeCallback()
      return {
        fields: f.fields,
        step: (at, value) => [f.call(at, value)],
        combine: 'none',
        finish: () => call.global('undefined'),
      }
    }
  },
}
