// Turns a program of contract rows into the source of a module.
import * as P from 'pipefold'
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
    if (value instanceof Call) {
      const args = value.args.map(write).join(value.name === 'foldMap' ? ')(' : ', ')
      return `${value.name in P ? 'P' : 'F'}.${value.name}(${args})`
    }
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
  return { steps: calls.map(write), values }
}

const stored = (steps) => steps.map((step, at) => `const step${at} = ${step}`).join('\n')
const names = (steps) => steps.map((_, at) => `step${at}`)

/** The ways to write steps. Each gives a module's code, whose default export is a function of a source. */
export const FORMS = {
  pipe: (steps) => `export default (source) => P.pipe(source, ${steps})`,
  flow: (steps) => `export default P.flow(${steps})`,
  "fp-ts's flow": (steps) => `export default fp.flow(${steps}, (result) => result)`,
  'a flow as a downstream': (steps) =>
    `export default (source) => P.pipe(source, P.teeing([P.flow(${steps})]))`,
  'a flow in each group': (steps) =>
    `export default (source) => P.pipe(source, P.groupingBy((x) => x > 4, P.flow(${steps})))`,
  "fp-ts's flow in each group": (steps) =>
    `export default (source) => P.pipe(source, P.groupingBy((x) => x > 4, fp.flow(${steps}, (result) => result)))`,
  'a flow that the run time feeds': (steps) =>
    `const flows = [P.flow(${steps})]\nexport default [P.teeing][0](flows)`,
  'stored steps': (steps) =>
    `${stored(steps)}\nexport default (source) => fp.pipe(source, ${names(steps)})`,
  'an exported collector, or steps stored in a function': (steps) =>
    steps.length === 1
      ? `export default ${steps}`
      : `function make() {\n${stored(steps)}\nreturn (source) => P.pipe(source, ${names(steps)})\n}\nexport default make()`,
  'a stored flow': (steps) =>
    `${stored(steps)}\nconst all = P.flow(${names(steps)})\nexport default (source) => all(source)`,
}

export function moduleOf({ steps, literal, form }) {
  const calls = steps.map((entry) => build(entry, { pick: record }).step)
  return `import * as P from 'pipefold'
import * as F from 'pipefold/fp-ts'
import * as fp from 'fp-ts/function'
${FORMS[form](print(calls, literal).steps)}`
}
