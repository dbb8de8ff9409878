import { Cursor, hold } from './cursor.js'
import { type Inline, inlineStep, startInline } from './inline.js'
import { ArrayIntake, IteratorIntake, readsByIndex } from './intake.js'
import { hidden, Opaque } from './opaque.js'
import type { Operation, Pace, Pump, PumpOperation, Stage, Start, Step } from './operation.js'

/** An operation, and the source that it applies to. */
export interface Link {
  source: Iterable<unknown>
  operation: Operation
}

/** The result of an operator. It only describes work: each reader starts a run of its own. */
export class Sequence<T> extends Opaque implements Iterable<T> {
  readonly link: () => Link

  constructor(source: Iterable<unknown>, operation: Operation) {
    super()
    this.link = hidden({ source, operation })
  }

  [Symbol.iterator](): Iterator<T> {
    const outlet = { paused: false, value: undefined }
    return new Cursor(openPump(this, hold, outlet, outlet), outlet)
  }

  // The `$` members are what another build or release of pipefold reads: see `foreignLink`.

  get $source(): Iterable<unknown> {
    return this.link().source
  }

  get $stage(): Stage<unknown, unknown> | undefined {
    const { operation } = this.link()
    if (operation.kind === 'pump') return undefined
    if (operation.kind === 'stage') return operation.stage
    return (next) => inlineStep(startInline(operation), next)
  }

  get $start(): Start<unknown, unknown> | undefined {
    return (this.link().operation as Partial<PumpOperation>).start
  }

  get $shared(): boolean | undefined {
    return (this.link().operation as Partial<PumpOperation>).shared
  }
}

/** The pump for any iterable. Operators that emit at most one element become part of its step. */
export function openPump(
  source: Iterable<unknown>,
  step: Step<unknown>,
  state: unknown,
  pace: Pace,
): Pump {
  let inline: Inline | undefined
  while (source instanceof Sequence) {
    const { operation, source: before } = source.link()
    if (operation.kind === 'pump')
      return operation.open(before, inlineStep(inline, step), state, pace)
    if (operation.kind === 'stage') {
      step = operation.stage(inlineStep(inline, step))
      inline = undefined
    } else inline = startInline(operation, inline)
    source = before
  }
  return readsByIndex(source)
    ? new ArrayIntake(source, inline, step, state, pace)
    : new IteratorIntake(source, inline, step, state, pace)
}

/** Pushes the elements of `source` to `step` until it asks to stop. */
export function feed<T, S>(source: Iterable<T>, step: Step<T, S>, state?: S): void {
  openPump(source, step as Step<unknown>, state, { paused: false }).resume()
}
