import { fused } from '../../core/sequence/fused.js'
import type { Link } from '../../core/sequence/links.js'
import { stagedSequence } from '../../core/sequence/staged.js'
import type { AsyncSource } from '../types.js'
import { ended, openReader } from './reader.js'
import type { Producer } from './sequence.js'

/** Sent down a chain, past every stage, when its source has to be awaited. */
const WAIT = {}

function passingWait(source: Iterable<unknown>, { $stage, $start }: Link): Iterable<unknown> {
  if ($stage) {
    return fused('through', (next) => {
      const step = $stage(next)
      return (value, state) => (value === WAIT ? next : step)(value, state)
    })(source)
  }
  return stagedSequence(source, (emit, emitAll, scope) => {
    const { step, end } = $start!(emit, emitAll, scope)
    return { step: step && ((value) => (value === WAIT ? emit : step)(value)), end }
  })
}

/** Runs `links`, first to last, over an async source, with the ordinary synchronous iterator. */
export function openRelay(source: AsyncSource<unknown>, links: readonly Link[]): Producer<unknown> {
  const reader = openReader(source)
  let arrived: IteratorResult<unknown> = ended()
  let wanted = true
  let closed = false
  function* inbox(): Generator<unknown> {
    try {
      for (yield WAIT; !arrived.done; yield WAIT) yield arrived.value
    } finally {
      wanted = false
    }
  }
  const iterator = links.reduce<Iterable<unknown>>(passingWait, inbox())[Symbol.iterator]()
  return {
    async pull() {
      while (!closed) {
        const result = iterator.next()
        // A stage such as `take` may be through with the source long before the chain ends.
        if (!wanted) await reader.close()
        if (result.value !== WAIT) return result
        arrived = await reader.read()
      }
      return ended()
    },
    async close() {
      closed = true
      await reader.close().finally(() => iterator.return?.())
    },
  }
}
