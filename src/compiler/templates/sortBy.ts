import type { Argument } from 'oxc-parser'
import { elementsOf, isPlainPicker, literalOf, nameOf } from '../analyse/syntax.js'
import { buffering, handOn, loopOf } from '../generate/folds.js'
import type { OperatorTemplate } from '../generate/template.js'
import { sorting } from './sorted.js'

/** The key and direction, if the syntax shows a natural order. */
function naturalKey(node: Argument): { key: Argument; direction: number } | undefined {
  const [key, order, ...surplus] = elementsOf(node) ?? [node]
  const direction = key === node ? 'asc' : literalOf(order)
  if (
    !key ||
    !isPlainPicker(key) ||
    // The run time judges what may be a direction in the place of a key.
    (key === node && /^(a|de)sc/i.test(nameOf(key) ?? '')) ||
    surplus.length ||
    (direction !== 'asc' && direction !== 'desc')
  )
    return undefined
  return { key, direction: direction === 'asc' ? 1 : -1 }
}

export const sortByTemplate: OperatorTemplate = {
  kind: 'operator',
  arity: [1, Infinity],
  write(call) {
    const keys = call.args.flatMap((node) => naturalKey(node) ?? [])
    if (keys.length < call.args.length)
      return sorting(
        call,
        call.args.map((node, place) =>
          call.helper('bySortKey', call.operand(node, 'sortKey'), place),
        ),
      )
    // The keys are picked here, where the engine can inline their functions.
    const keysOf = keys.map(({ key }) => call.picker(key, 'checkSyncFunction', 'key', 'keyOf'))
    const orders = keys.map(({ direction }) => call.helper('naturalKeyOrder', direction))
    return (next) =>
      buffering(call, next, (at, rows) => {
        const [row, position] = ['row', 'position'].map(call.local)
        const columns = keysOf.map((keyOf) => `${rows}.map((${row}) => ${keyOf(row)})`)
        const positions = call.use(
          'sortedPositions',
          `${rows}.length`,
          `[${columns.join(', ')}]`,
          `[${orders.join(', ')}]`,
        )
        return loopOf(
          next,
          at,
          `for (const ${position} of ${positions})`,
          handOn(call, next, at, `${rows}[${position}]`, 'value'),
        )
      })
  },
}
