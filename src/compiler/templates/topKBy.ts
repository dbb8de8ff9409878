import { when } from '../generate/code.js'
import type { CollectorTemplate } from '../generate/template.js'

export const topKByTemplate: CollectorTemplate = {
  kind: 'collector',
  arity: [2, 2],
  write(call) {
    const { site } = call
    const { code: k, known } = call.count('k')
    const keyOf = call.callback(call.args[1], 'checkKey', 'key', 'keyOf')
    const compare = call.variable('compare', call.helper('naturally', -1), 'const')
    return () => {
      const leaders = call.field('leaders', site.call('noLeaders'), true)
      const key = site.local('key')
      return {
        fields: [leaders],
        step(at, value) {
          const cutoff = `${at(leaders)}.cutoff`
          return [
            `const ${key} = ${keyOf}(${value})`,
            ...when(`!${cutoff}`, [call.helper('checkOrdered', key)]),
            ...when(
              `!${cutoff} || ${call.helper('compareNaturally', -1, key, `${cutoff}.key`)} < 0`,
              [site.call('admit', at(leaders), k, compare, key, value)],
            ),
          ]
        },
        done: known ? undefined : () => `${k} === 0`,
        mayStartDone: !known,
        finish: (at) => site.call('leadersOf', at(leaders), k, compare),
      }
    }
  },
}
