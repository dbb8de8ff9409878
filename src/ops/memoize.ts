import { checkNoArgument } from '../core/checks/calls.js'
import { reader } from '../core/sequence/scope.js'
import type { Start } from '../core/sequence/staged.js'
import { tagged } from '../core/sequence/tagged.js'
import type { Operator } from '../core/types.js'
import { type Cell, sharedPass } from './internal/sharedPass.js'

/**
 * Makes any source re-iterable: each element is computed once, on first need, and then held. A
 * `break` leaves the source open for the next reader, and an error is thrown again for each.
 *
 * @example
 * const letters = pipe(['a', 'b'].values(), memoize())
 * pipe(letters, concat(letters), toArray()) // => ['a', 'b', 'a', 'b']
 */
export function memoize<T>(_addParentheses?: never): Operator<T, T> {
  checkNoArgument('memoize', _addParentheses)
  // Within a single run, as in a downstream, there is nothing to remember.
  const passOn: Start<T, T> = (emit) => ({ step: emit })
  return tagged('memoize', null, (source) => {
    const start: Cell<T> = {}
    const after = sharedPass(reader(source))
    return {
      $source: source,
      $start: passOn,
      $shared: true,
      *[Symbol.iterator]() {
        for (let cell = after(start); cell; cell = after(cell)) yield cell.value!
      },
    }
  })
}
