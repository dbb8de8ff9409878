import { Inlet } from './inlet.js'
import type { Operation } from '../../core/sequence/operation.js'
import type { AsyncInput } from '../types.js'
import { Reader } from './reader.js'
import type { Producer } from './run.js'
import { ended } from './streams.js'

/** Runs synchronous operations over an async source, with the pumps that `for…of` uses. */
export function openRelay(
  source: AsyncInput<unknown>,
  operations: readonly Operation[],
): Producer<unknown> {
  const reader = new Reader('through', source)
  const pace = { paused: false, value: undefined }
  const inlet = new Inlet(pace)
  const outputs: unknown[] = []
  const deliver = (value: unknown): void => {
    outputs.push(value)
    pace.paused = true
  }
  const pump = inlet.through(operations, deliver)
  let closed = false

  return {
    async pull() {
      while (!closed && !outputs.length) {
        if (pump.next().done) break
        // A step such as `take` may be through with the source long before the chain ends.
        if (inlet.status === 'ended') await reader.close()
        if (outputs.length) break
        // It is the inlet that has paused the run.
        const result = await (inlet.status === 'open' ? reader.read() : reader.close().then(ended))
        if (closed || result.done) inlet.status = 'ended'
        else inlet.push(result.value)
      }
      return outputs.length ? { done: false, value: outputs.pop() } : ended()
    },
    abortCalls: (reason) => reader.abortCalls?.(reason),
    close(reason) {
      closed = true
      return reader.closeWith(pump, reason)
    },
  }
}
