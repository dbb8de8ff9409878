import { before, handOn } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'

/** `output` gets the code for a pair's key and value, and the name of the callback if there is one. */
const overPairs = (
  arity: 0 | 1,
  output: (key: string, value: string, f: string) => string,
): OperatorTemplate => ({
  kind: 'operator',
  arity: [arity, arity],
  write(call) {
    const f = arity ? call.callback(call.args[0], 'checkFunction', 'f') : ''
    return (next) =>
      before(next, {
        step(at, pair) {
          // The callback may change the pair, so it is read first.
          const [key, value] = arity
            ? ['key', 'item'].map(call.local)
            : [`${pair}[0]`, `${pair}[1]`]
          const reading = arity ? [`const ${key} = ${pair}[0], ${value} = ${pair}[1]`] : []
          return [
            call.helper('checkPair', pair),
            ...reading,
            ...handOn(call, next, at, output(key, value, f)),
          ]
        },
      })
  },
})

export const keysTemplate = overPairs(0, (key) => key)
export const valuesTemplate = overPairs(0, (_, value) => value)
export const mapKeysTemplate = overPairs(1, (key, value, f) => `[${f}(${key}, ${value}), ${value}]`)
export const mapValuesTemplate = overPairs(1, (key, value, f) => `[${key}, ${f}(${value}, ${key})]`)
