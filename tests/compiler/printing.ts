// Turns a program of contract rows into the source of a pipe.
import { build } from '../contract/row.js'

class Call {
  constructor(
    public name,
    public args,
  ) {}
}

/** As a `pick` of `build`, this records the calls in place of making them. */
export const record =
  (f) =>
  (...args) =>
    new Call(f.name, args)

/**
 * The source of some recorded steps, and the values that it calls `$`. With `literal`, callbacks and
 * counts are written so that the syntax proves them, which the templates treat differently.
 */
export function print(calls, literal) {
  const values = []
  const hold = (value) => `$[${values.push(value) - 1}]`
  function write(value) {
    if (value instanceof Call) return `P.${value.name}(${value.args.map(write).join(', ')})`
    if (Array.isArray(value)) return `[${value.map(write).join(', ')}]`
    if (value?.constructor === Object && !(Symbol.iterator in value))
      return `{ ${Object.entries(value).map(([name, member]) => `${name}: ${write(member)}`)} }`
    if (literal && typeof value === 'function') {
      const parameters = ['a', 'b', 'c'].slice(0, value.length)
      return `(${parameters}) => ${hold(value)}.call(undefined, ${parameters})`
    }
    return literal && (typeof value === 'string' || Number.isFinite(value))
      ? JSON.stringify(value)
      : hold(value)
  }
  return { code: `P.pipe(source, ${calls.map(write).join(', ')})`, values }
}

/** A module whose default export has a function `($, source)` for each program, each on a line of its own. */
export function moduleOf(programs) {
  const lines = programs.map(({ steps, literal }) => {
    const calls = steps.map((entry) => build(entry, { pick: record }).step)
    return `($, source) => ${print(calls, literal).code},`
  })
  return `import * as P from 'pipefold'; export default [${lines.join('\n')}]`
}
