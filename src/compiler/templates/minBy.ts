import { when } from '../generate/code.js'
import type { CollectorTemplate } from '../generate/template.js'

function bestTemplate(direction: 1 | -1): CollectorTemplate {
  return {
    kind: 'collector',
    arity: [1, 1],
    write(call) {
      const keyOf = call.callback(call.args[0], 'checkKey', 'key', 'keyOf')
      return () => {
        const found = call.field('found', 'false')
        const [bestKey, best] = ['bestKey', 'best'].map((name) => call.field(name, call.nothing))
        const key = call.site.local('key')
        return {
          fields: [found, bestKey, best],
          step: (at, value) => [
            `const ${key} = ${keyOf}(${value})`,
            ...when(`!${at(found)}`, [call.helper('checkOrdered', key)]),
            ...when(
              `!${at(found)} || ${call.helper('compareNaturally', direction, key, at(bestKey))} < 0`,
              [`${at(found)} = true`, `${at(bestKey)} = ${key}`, `${at(best)} = ${value}`],
            ),
          ],
          finish: (at) => at(best),
        }
      }
    },
  }
}

export const minByTemplate = bestTemplate(1)
export const maxByTemplate = bestTemplate(-1)
