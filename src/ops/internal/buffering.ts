import { zeroOrMore } from '../../core/sequence/makeOperator.js'
import type { Operator } from '../../core/types.js'

/**
 * An operator that needs its whole input. `arrange` gets an array of its own, and may change it.
 */
export function buffering<A, B>(
  name: string,
  arrange: (values: A[]) => Iterable<B>,
): Operator<A, B> {
  return zeroOrMore(name, (_, emitAll) => {
    const values: A[] = []
    return { step: (value) => void values.push(value), end: () => emitAll(arrange(values)) }
  })
}
