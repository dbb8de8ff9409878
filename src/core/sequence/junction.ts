import type { Handlers, Pace, Pump, Start, Sink, Stop } from './operation.js'
import { readArray, readsByIndex } from './read.js'
import { type Closable, closeAll } from './scope.js'
import { openPump } from './sequence.js'

/**
 * The pump for an operator that emits any number of elements, such as `flatMap` or `chunk`.
 *
 * An emitted element goes straight to `next`, unless the run is paused, which means that `for…of`
 * has not yet taken the element before it. The element then waits in the backlog. The backlog is
 * delivered before any more input is read.
 */
export function* junction(
  start: Start<unknown, unknown>,
  source: Iterable<unknown>,
  next: Sink<unknown>,
  state: unknown,
  pace: Pace,
): Pump {
  /** Pumps for the output that was emitted while the run was paused, oldest first. */
  let backlog: Pump[] = []
  const scope = new Set<Closable>()
  const errors: unknown[] = []
  let upstream: Pump | undefined
  /** Set once `next` has said that it wants no more. */
  let stopped: Stop

  const emit = (value: unknown): Stop =>
    stopped || (pace.paused ? emitAll([value]) : (stopped = next(value, state)))

  function emitAll(values: Iterable<unknown>): Stop {
    if (stopped) return true
    if (readsByIndex(values)) {
      // Most inner iterables are short arrays, so a pump is made only for what a pause leaves over.
      let index = 0
      while (index < values.length && !pace.paused) if (emit(values[index++])) return true
      if (pace.paused) backlog.push(readArray(values, undefined, emit, undefined, pace, index))
    } else {
      const pump = openPump(values, emit, undefined, pace)
      if (pace.paused || !pump.next().done) backlog.push(pump)
    }
    return stopped
  }

  /** Throws now, or if output is still waiting, once that has been delivered. */
  function raise(error: unknown): Stop {
    if (!pace.paused) throw error
    errors.push(error)
    return true
  }

  /** Pushes input to the operator until the run pauses or the input ends. Returns whether any is left. */
  function pushInput({ step, end }: Handlers<unknown>): boolean {
    backlog = []
    upstream ??= step && openPump(source, step, undefined, pace)
    if (upstream && !upstream.next().done) return true
    if (!stopped) end?.()
    return false
  }

  try {
    const handlers = start(emit, emitAll, scope, raise)
    // Each round first delivers what the operator has emitted, and only then gives it more input.
    for (let hasInput = true; ; hasInput = pushInput(handlers)) {
      if (pace.paused) {
        yield pace.value
        pace.paused = false
        for (const pump of backlog) if (!stopped) yield* pump
      }
      if (!hasInput || stopped || errors.length) break
    }
  } catch (error) {
    // This error came from delivering output, which was emitted before any error that `raise` put
    // off. So it goes first.
    errors.unshift(error)
  } finally {
    closeAll(backlog.length || scope.size ? [...backlog, upstream, ...scope] : [upstream], errors)
  }
}
