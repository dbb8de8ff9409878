import { type Inline, pushInline } from './inline.js'
import type { Pace, Pump, Step } from './operation.js'
import { closeAndThrow } from './scope.js'

/** An array with an iterator of its own must be read through that. */
export const readsByIndex = (source: Iterable<unknown>): source is unknown[] =>
  source[Symbol.iterator] === [][Symbol.iterator]

/** The pump for an array, which it reads by index, as the array iterator does. */
export class ArrayIntake implements Pump {
  constructor(
    private values: readonly unknown[],
    private readonly inline: Inline | undefined,
    private readonly step: Step<unknown>,
    private readonly state: unknown,
    private readonly pace: Pace,
    private index = 0,
  ) {}

  resume(): boolean {
    const { values, inline, step, state, pace } = this
    for (let index = this.index; index < values.length;) {
      if (pushInline(inline, step, values[index++], state)) {
        this.return()
        return !pace.paused
      }
      if (pace.paused) {
        this.index = index
        return false
      }
    }
    return true
  }

  return(): void {
    this.values = []
  }
}

/** The pump for any other iterable. */
export class IteratorIntake implements Pump {
  private iterator: Iterator<unknown> | undefined = undefined
  /** `stopped` still has to be closed, and `ended` must not be. */
  private status: 'reading' | 'stopped' | 'ended' = 'reading'

  constructor(
    private readonly source: Iterable<unknown>,
    private readonly inline: Inline | undefined,
    private readonly step: Step<unknown>,
    private readonly state: unknown,
    private readonly pace: Pace,
  ) {}

  resume(): boolean {
    const { inline, step, state, pace } = this
    const iterator = (this.iterator ??= this.source[Symbol.iterator]())
    try {
      while (this.status === 'reading') {
        // It stays so if the iterator ends or throws.
        this.status = 'ended'
        const result = iterator.next()
        if (result.done) break
        const element = result.value
        this.status = 'reading'
        if (pushInline(inline, step, element, state)) this.status = 'stopped'
        if (pace.paused) return false
      }
    } catch (error) {
      closeAndThrow(this, error)
    }
    this.return()
    return true
  }

  return(): void {
    if (this.status === 'ended') return
    this.status = 'ended'
    this.iterator?.return?.()
  }
}
