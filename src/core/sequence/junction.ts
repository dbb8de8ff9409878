import { ArrayIntake, readsByIndex } from './intake.js'
import type { Handlers, Pace, Pump, Start, Step, Stop } from './operation.js'
import { Queue } from './queue.js'
import { type Closable, closeAll, closeAndThrow, RunScope } from './scope.js'
import { openPump } from './sequence.js'

/**
 * The pump for an operator that emits any number of elements. They go on at once, until the run
 * pauses. What is emitted after that waits in the backlog, which is sent before more is read.
 */
export class Junction implements Pump {
  private status: 'new' | 'reading' | 'flushed' | 'stopped' = 'new'
  private readonly backlog = new Queue<Pump>()
  private readonly scope = new RunScope()
  private handlers: Handlers<unknown> = {}
  private upstream: Pump | undefined = undefined
  /** Throws the error that the operator has raised, when the backlog is sent or given up. */
  private raised: Closable | undefined = undefined

  constructor(
    private readonly start: Start<unknown, unknown>,
    private readonly source: Iterable<unknown>,
    private readonly next: Step<unknown>,
    private readonly state: unknown,
    private readonly pace: Pace,
  ) {}

  resume(): boolean {
    try {
      while (!this.pace.paused) if (this.advance()) return true
      return false
    } catch (error) {
      closeAndThrow(this, error)
    }
  }

  return(): void {
    this.status = 'stopped'
    closeAll([this.raised, ...this.backlog.toArray(), this.upstream, this.scope])
  }

  /** Does the next piece of work, and gives whether it was the last. */
  private advance(): boolean {
    if (this.status === 'new') {
      this.status = 'reading'
      this.handlers = this.begin()
    } else if (!this.isStopped() && this.backlog.size) {
      if (this.backlog.peek().resume()) this.backlog.shift()
    } else if (this.wantsInput()) {
      const { step, end } = this.handlers
      if (step) this.upstream ??= openPump(this.source, step, undefined, this.pace)
      const inputEnded = this.upstream?.resume() ?? true
      if (inputEnded && this.wantsInput()) {
        this.status = 'flushed'
        end?.()
      }
    } else {
      this.return()
      return true
    }
    return false
  }

  private isStopped(): boolean {
    return this.status === 'stopped'
  }

  private wantsInput(): boolean {
    return this.status === 'reading' && !this.raised
  }

  private begin(): Handlers<unknown> {
    const { start, next, state, pace } = this
    const emit = (value: unknown): Stop => {
      if (this.isStopped()) return true
      if (pace.paused) return emitAll([value])
      if (!next(value, state)) return false
      this.status = 'stopped'
      return true
    }
    const emitAll = (values: Iterable<unknown>): Stop => {
      if (this.isStopped()) return true
      if (readsByIndex(values)) {
        // Most are short arrays, which are not worth a pump unless the run pauses.
        let index = 0
        while (index < values.length && !pace.paused) if (emit(values[index++])) return true
        if (pace.paused)
          this.backlog.push(new ArrayIntake(values, undefined, emit, undefined, pace, index))
        return false
      }
      const pump = openPump(values, emit, undefined, pace)
      if (pace.paused || !pump.resume()) this.backlog.push(pump)
      return this.isStopped()
    }
    const raise = (error: unknown): Stop => {
      if (!pace.paused) throw error
      this.raised = {
        return() {
          throw error
        },
      }
      return true
    }
    return start(emit, emitAll, this.scope, raise)
  }
}
