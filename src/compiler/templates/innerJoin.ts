import { when } from '../generate/code.js'
import type { OperatorTemplate } from '../generate/template.js'

export const innerJoinTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [3, 3],
  write(call) {
    const { site, args } = call
    const other = site.operand(args[0], 'other')
    site.checks.push(call.helper('checkIterable', "'other'", other))
    const keyOf = call.callback(args[1], 'checkKey', 'key', 'keyOf')
    const otherKey = call.callback(args[2], 'checkKey', 'otherKey')
    const join = call.variable('join', 'null')
    return {
      body(value, { nextInLoop, stop }) {
        const [key, match, pair] = ['key', 'match', 'pair'].map((name) => site.local(name))
        const header = `for (let ${match} = ${join}.firstWithKey.get(${key}); ${match} !== ${call.nothing}; ${match} = ${join}.nextWithKey[${match}])`
        return [
          `if (${join} === null) ${join} = ${call.helper('indexRows', other, otherKey)}`,
          `const ${key} = ${keyOf}(${value})`,
          ...when(`${join}.rows.length === 0`, [stop()]),
          ...nextInLoop(header, pair, [`const ${pair} = [${value}, ${join}.rows[${match}]]`]),
        ]
      },
    }
  },
}
