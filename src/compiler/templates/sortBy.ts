import type { Argument } from 'oxc-parser'
import { elementsOf, isPlainFunction, literalOf } from '../analyse/syntax.js'
import type { StepCall } from '../generate/stepCall.js'
import type { Buffering, OperatorTemplate } from '../generate/template.js'

/** The key function and direction, if the syntax shows a natural order. */
function naturalKey(node: Argument): { key: Argument; direction: number } | undefined {
  const [key, order, ...surplus] = elementsOf(node) ?? [node]
  const direction = key === node ? 'asc' : literalOf(order)
  if (!key || !isPlainFunction(key) || surplus.length) return undefined
  return direction === 'asc'
    ? { key, direction: 1 }
    : direction === 'desc'
      ? { key, direction: -1 }
      : undefined
}

/** Calls the key functions here, where the engine can inline them. */
function byColumns(call: StepCall, keys: { key: Argument; direction: number }[]): Buffering {
  const { site } = call
  const keysOf = keys.map(({ key }) => site.operand(key, 'keyOf'))
  const orders = keys.map(({ direction }) => call.helper('naturalKeyOrder', direction))
  return {
    arrange(rows) {
      const [columns, position, value] = ['columns', 'position', 'value'].map((name) =>
        site.local(name),
      )
      const sorted = site.call(
        'sortedPositions',
        `${rows}.length`,
        columns,
        `[${orders.join(', ')}]`,
      )
      return {
        before: [
          `const ${columns} = [${keysOf.map((keyOf) => `${rows}.map((row) => ${keyOf}(row))`).join(', ')}]`,
        ],
        header: `for (const ${position} of ${sorted})`,
        first: [`const ${value} = ${rows}[${position}]`],
        value,
      }
    },
  }
}

/** Lets the run time find out what each argument is. */
function byRankings(call: StepCall): Buffering {
  const { site, args } = call
  const rankings = site.local('rankings')
  const made = args.map((node) => call.helper('bySortKey', site.operand(node, 'sortKey')))
  site.checks.push(`const ${rankings} = [${made.join(', ')}]`)
  return {
    arrange(rows) {
      const value = site.local('value')
      return {
        before: [],
        header: `for (const ${value} of ${site.call('sortRanked', rows, rankings)})`,
        first: [],
        value,
      }
    },
  }
}

export const sortByTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, Infinity],
  write(call) {
    const keys = call.args.flatMap((node) => naturalKey(node) ?? [])
    return keys.length === call.args.length ? byColumns(call, keys) : byRankings(call)
  },
}
