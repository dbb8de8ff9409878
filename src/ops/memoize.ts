import { checkNoArgument } from '../core/arguments/calls.js'
import { asOperator, operatorOf } from '../core/sequence/makeOperator.js'
import { openPump } from '../core/sequence/sequence.js'
import { reader } from '../core/sequence/syncReader.js'
import type { Operator } from '../core/types.js'
import { type Cell, sharedPass } from './internal/sharedPass.js'

/**
 * Lets any source be iterated many times. Each element is computed once, when it is first needed,
 * and is then held. A `break` leaves the source open for the next reader. If the source throws,
 * every reader gets that error.
 *
 * @keywords cache, reuse, replay, iterate twice, remember
 * @example
 * const letters = pipe(['a', 'b'].values(), memoize())
 * pipe(letters, concat(letters), toArray()) // => ['a', 'b', 'a', 'b']
 */
export function memoize<T>(_addParentheses?: never): Operator<T, T> {
  checkNoArgument('memoize', _addParentheses)
  return asOperator((source) => {
    const start: Cell<T> = {}
    const after = sharedPass(reader(source))
    function* remembered(): Generator<T> {
      for (let cell = after(start); cell; cell = after(cell)) yield cell.value!
    }
    return operatorOf<T, T>('memoize', {
      shared: true,
      open: (_, next, state, pace) => openPump(remembered(), next, state, pace),
      start: (emit) => ({ step: emit }),
    })(source)
  })
}
