import type { Operation, Pace, Pump, PumpOperation, Sink } from '../../core/sequence/operation.js'
import { openPump, Sequence } from '../../core/sequence/sequence.js'

/**
 * The source of a run whose elements are handed in one at a time, from an async source.
 * When the run comes to read it, it pauses the run, until its owner has ended it.
 */
export class Inlet {
  /** `stopped` means that the chain wants no more, and waits for the owner to close its source. */
  status: 'open' | 'stopped' | 'ended' = 'open'
  /** Where elements go, once the run has come to read. */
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
