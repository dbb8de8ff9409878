import type { Pace, Pump, Start, Sink, Stop } from './operation.js'
import { readArray, readsByIndex } from './read.js'
import { type Closable, closeAll } from './scope.js'
import { openPump } from './sequence.js'

/**
 * The pump for an operator that emits any number of elements. They go on at once, until the run
 * pauses. What is emitted after that waits in the backlog, which is sent before more is read.
 */
export function* junction(
  start: Start<unknown, unknown>,
  source: Iterable<unknown>,
  next: Sink<unknown>,
  state: unknown,
  pace: Pace,
): Pump {
  let backlog: Pump[] = []
  const scope = new Set<Closable>()
  const errors: unknown[] = []
  let upstream: Pump | undefined
  let stopped: Stop

  const emit = (value: unknown): Stop =>
    stopped || (pace.paused ? emitAll([value]) : (stopped = next(value, state)))

  function emitAll(values: Iterable<unknown>): Stop {
    if (stopped) return true
    if (readsByIndex(values)) {
      // Most are short arrays, which are not worth a pump unless the run pauses.
      let index = 0
      while (index < values.length && !pace.paused) if (emit(values[index++])) return true
      if (pace.paused) backlog.push(readArray(values, undefined, emit, undefined, pace, index))
    } else {
      const pump = openPump(values, emit, undefined, pace)
      if (pace.paused || !pump.next().done) backlog.push(pump)
    }
    return stopped
  }

  function raise(error: unknown): Stop {
    if (!pace.paused) throw error
    errors.push(error)
    return true
  }

  try {
    const { step, end } = start(emit, emitAll, scope, raise)
    for (let flushed = false; ;) {
      if (pace.paused) {
        yield pace.value
        pace.paused = false
        for (const pump of backlog) if (!stopped) yield* pump
      }
      if (flushed || stopped || errors.length) break
      backlog = []
      upstream ??= step && openPump(source, step, undefined, pace)
      flushed = upstream?.next().done ?? true
      if (flushed && !stopped) end?.()
    }
  } catch (error) {
    // It comes from output that was emitted before any raised error.
    errors.unshift(error)
  } finally {
    closeAll(backlog.length || scope.size ? [...backlog, upstream, ...scope] : [upstream], errors)
  }
}
