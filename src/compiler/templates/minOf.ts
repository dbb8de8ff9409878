import type { Access, CollectorTemplate, Field, Lines } from '../generate/template.js'

const boundsTemplate = (directions: number[]): CollectorTemplate => ({
  kind: 'collector',
  arity: [0, 1],
  write(call) {
    const keyOf = call.optional(call.args[0], 'checkSyncFunction', 'key', 'keyOf')
    return () => {
      const nothing = call.global('undefined')
      const bounds = directions.map(() => call.field('bound', nothing))
      const offer = (at: Access, keyFor: (bound: Field) => string): Lines =>
        bounds.map(
          (bound, index) =>
            `${at(bound)} = ${call.helper('boundWith', directions[index], at(bound), keyFor(bound))}`,
        )
      return {
        fields: bounds,
        step(at, value) {
          const key = call.local('key')
          return [`const ${key} = ${keyOf(value)}`, ...offer(at, () => key)]
        },
        combine: (into, from) => offer(into, from),
        finish: (at) =>
          bounds.length === 1
            ? at(bounds[0])
            : `${at(bounds[0])} === ${nothing} ? ${nothing} : [${bounds.map(at).join(', ')}]`,
        isReadable: true,
      }
    }
  },
})

export const minOfTemplate = boundsTemplate([1])
export const maxOfTemplate = boundsTemplate([-1])
export const extentTemplate = boundsTemplate([1, -1])
