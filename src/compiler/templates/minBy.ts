import { quote, when } from '../generate/code.js'
import type { Access, Call, CollectorTemplate, Lines } from '../generate/template.js'

/** How elements are judged: the code for a key, for the check of a first one, and for a comparison. */
interface Judge {
  keyOf(value: string): string
  check(key: string): string
  compare(a: string, b: string): string
}

function judgeOf(call: Call, direction: number, twin?: string): Judge {
  const [node] = call.args
  if (twin && node) {
    const ranking = call.prepare(
      'ranking',
      call.helper('byOrder', call.unchecked(node, 'order'), direction, quote(twin)),
    )
    const compare = call.prepare('compare', `${ranking}.compare`)
    return {
      keyOf: (value) => value,
      check: (key) => call.use('checkRank', ranking, key),
      compare: (a, b) => `${compare}(${a}, ${b})`,
    }
  }
  const keyOf = node && call.picker(node, 'checkSyncFunction', 'key', 'keyOf')
  return {
    keyOf: (value) => (keyOf ? keyOf(value) : value),
    check: (key) => call.helper('checkOrdered', key),
    compare: (a, b) => call.helper('compareNaturally', direction, a, b),
  }
}

/**
 * `twin` is given for `min` and `max`, which take a comparator. It names their form with a key, for
 * the error.
 */
const bestTemplate = (direction: 1 | -1, twin?: string): CollectorTemplate => ({
  kind: 'collector',
  arity: [twin ? 0 : 1, 1],
  write(call) {
    const { keyOf, check, compare } = judgeOf(call, direction, twin)
    return () => {
      const found = call.field('found', 'false')
      const [bestKey, best] = ['bestKey', 'best'].map((name) =>
        call.field(name, call.global('undefined')),
      )
      const offer = (at: Access, key: string, value: string): Lines => [
        ...when(`!${at(found)}`, [check(key)]),
        ...when(`!${at(found)} || ${compare(key, at(bestKey))} < 0`, [
          `${at(found)} = true`,
          `${at(bestKey)} = ${key}`,
          `${at(best)} = ${value}`,
        ]),
      ]
      return {
        fields: [found, bestKey, best],
        step(at, value) {
          const key = call.local('key')
          return [`const ${key} = ${keyOf(value)}`, ...offer(at, key, value)]
        },
        combine: (into, from) => when(from(found), offer(into, from(bestKey), from(best))),
        finish: (at) => at(best),
        isReadable: true,
      }
    }
  },
})

export const minByTemplate = bestTemplate(1)
export const maxByTemplate = bestTemplate(-1)
export const minTemplate = bestTemplate(1, 'minBy')
export const maxTemplate = bestTemplate(-1, 'maxBy')
