import { hidden, Opaque } from './opaque.js'
import type { Pace, Pump, Stop } from './operation.js'
import { closeAndThrow } from './scope.js'

/** The consumer of a run that is read one element at a time. */
export interface Outlet extends Pace {
  value: unknown
}

/** The last step of such a run. */
export function hold(value: unknown, state: unknown): Stop {
  const outlet = state as Outlet
  outlet.value = value
  outlet.paused = true
}

/** The iterator of a sequence. It behaves as a generator does, and is about twice as fast. */
export class Cursor<T> extends Opaque implements IterableIterator<T> {
  private status: 'idle' | 'running' | 'done' = 'idle'
  private readonly pump: () => Pump

  constructor(
    pump: Pump,
    private readonly outlet: Outlet,
  ) {
    super()
    this.pump = hidden(pump)
  }

  next(): IteratorResult<T> {
    if (this.status !== 'idle') return this.return()
    const { outlet } = this
    this.status = 'running'
    outlet.paused = false
    let done = true
    try {
      done = this.pump().resume()
    } finally {
      this.status = done ? 'done' : 'idle'
    }
    return { value: done ? undefined : outlet.value, done } as IteratorResult<T>
  }

  return(value?: unknown): IteratorResult<T> {
    if (this.status === 'running') throw TypeError('pipefold: the iterator is already running')
    if (this.status === 'idle') {
      this.status = 'done'
      this.pump().return()
    }
    return { value, done: true }
  }

  throw(error?: unknown): never {
    closeAndThrow(this, error)
  }

  [Symbol.iterator](): this {
    return this
  }
}
