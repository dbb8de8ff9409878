import type { CollectorTemplate } from '../generate/template.js'

export const indexByTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [1, 2],
  write(call) {
    const keyOf = call.picker(call.args[0], 'checkSyncFunction', 'key', 'keyOf')
    const valueOf = call.optional(call.args[1], 'checkFunction', 'value', 'itemOf')
    return () => {
      const index = call.field('index', `new ${call.global('Map')}()`, true)
      return {
        fields: [index],
        step: (at, value) => [call.helper('put', at(index), keyOf(value), valueOf(value))],
        combine(into, from) {
          const [key, item] = ['key', 'item'].map(call.local)
          return [
            `${from(index)}.forEach((${item}, ${key}) => ${call.helper('put', into(index), key, item)})`,
          ]
        },
        finish: (at) => at(index),
      }
    }
  },
}
