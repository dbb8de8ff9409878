import type { Operation, Pace, Pump, PumpOperation, Step } from './operation.js'
import { openPump, Sequence } from './sequence.js'

/**
 * The source of a run whose elements are handed in one at a time, as in a downstream or over an
 * async source. When the run comes to read it, it pauses the run until `push` or `return` is called.
 */
export class Inlet implements Pump {
  /** `stopped` means that the chain wants no more, and waits for the owner to close its source. */
  status: 'open' | 'stopped' | 'ended' = 'open'
  /** Where elements go, once the run has come to read. */
  private step: Step<unknown> = () => true

  constructor(private readonly pace: Pace) {}

  /** The pump that sends this inlet's elements through `operations` to `step`. */
  through(operations: readonly Operation[], step: Step<unknown>): Pump {
    const own: PumpOperation = {
      kind: 'pump',
      start: () => ({}),
      open: (_, entry) => {
        this.step = entry
        return this
      },
    }
    const sequence = [own, ...operations].reduce<Iterable<unknown>>(
      (source, operation) => new Sequence(source, operation),
      [],
    )
    return openPump(sequence, step, undefined, this.pace)
  }

  push(value: unknown): void {
    const { step } = this
    this.pace.paused = false
    if (step(value, undefined)) this.status = 'stopped'
  }

  resume(): boolean {
    this.pace.paused = this.status !== 'ended'
    return this.status === 'ended'
  }

  return(): void {
    this.status = 'ended'
  }
}
