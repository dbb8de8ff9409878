import type { Operation, Pace, Pump, PumpOperation, Sink } from '../../core/sequence/operation.js'
import { openPump, Sequence } from '../../core/sequence/sequence.js'

/**
 * Lets a synchronous run take its elements from an async source. The inlet is the run's source.
 * Whenever the run tries to read it, it pauses the run. The owner then awaits an element and calls
 * `push`, or sets `status` to `ended`.
 */
export class Inlet {
  /**
   * `stopped` means that the operators want no more elements, and the owner should close its
   * source.
   */
  status: 'open' | 'stopped' | 'ended' = 'open'
  /** Where pushed elements go. It is set when the run first tries to read. */
  private sink: Sink<unknown> = () => true

  constructor(private readonly pace: Pace) {}

  /** The pump that sends this inlet's elements through `operations` to `sink`. */
  through(operations: readonly Operation[], sink: Sink<unknown>): Pump {
    const own: PumpOperation = { start: () => ({}), open: (_, entry) => this.wait(entry) }
    const sequence = [own, ...operations].reduce<Iterable<unknown>>(
      (source, operation) => new Sequence(source, operation),
      [],
    )
    return openPump(sequence, sink, undefined, this.pace)
  }

  push(value: unknown): void {
    const { sink } = this
    this.pace.paused = false
    if (sink(value, undefined)) this.status = 'stopped'
  }

  private *wait(sink: Sink<unknown>): Pump {
    this.sink = sink
    try {
      while (this.status !== 'ended') {
        this.pace.paused = true
        yield
        this.pace.paused = false
      }
    } finally {
      this.status = 'ended'
    }
  }
}
