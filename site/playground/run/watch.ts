// Records what comes out of each step of a pipe. It adds a lazy step that counts, and never reads a value itself.
import { operator, pipe } from 'pipefold'
import type { StepReport } from '../report.js'
import { counted, firstOf, isLazy, previewOf, tagOf, type Zone, zoneOf } from './text.js'

const SAMPLES = 3

type Step = (input: unknown) => unknown

/** Every operator and collector of pipefold's has this member, and takes any iterable alike. */
const isOurs = (step: unknown): boolean => typeof step === 'function' && '$fold' in step

const isIterable = (value: unknown): value is Iterable<unknown> => Symbol.iterator in Object(value)

function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length
  return value instanceof Map || value instanceof Set ? value.size : undefined
}

/** The output of one step, or the source. */
export class Probe {
  /** How often a lazy output has been started. */
  readings = 0
  private output: Iterable<unknown> | undefined
  private count = 0
  private status: 'open' | 'ended' | 'cut' | 'cut further on' = 'open'
  private describe = (): string => 'not reached'
  /** An element may change later, so it is written down at once, in both zones that it may need. */
  private samples: Record<Zone, string>[] = []
  private zone: Zone = 'UTC'

  constructor(private readonly code: string) {}

  /** Gives what the next step should get in place of `value`. */
  watch(value: unknown, next: unknown): unknown {
    const size = sizeOf(value)
    if (size !== undefined)
      for (const each of firstOf(value as Iterable<unknown>, SAMPLES)) this.sample(each)
    // Any other function may need the value itself, as one that calls `rows.at(0)` does.
    if (isLazy(value) || (isIterable(value) && isOurs(next))) return this.counting(value, size)
    if (size !== undefined) this.describe = () => counted(size, 'element')
    else if (/Generator|Iterator|Promise|lazy/.test(tagOf(value)))
      this.describe = () => 'not watched, as it is async or can be read only once'
    else {
      this.describe = () => 'one value'
      this.sample(value)
    }
    return value
  }

  private sample(value: unknown): void {
    if (zoneOf([value]) === 'local') this.zone = 'local'
    this.samples.push({ UTC: previewOf(value, 'UTC'), local: previewOf(value, 'local') })
  }

  private counting(values: Iterable<unknown>, size: number | undefined): Iterable<unknown> {
    this.describe = () => {
      if (size === undefined) return this.lazyAmount()
      return this.count < size
        ? `${this.count.toLocaleString('en-US')} of ${counted(size, 'element')} read`
        : counted(size, 'element')
    }
    this.samples = []
    // A stored pipe may be read more than once, so this counts the longest reading.
    this.output = operator((emit) => {
      let index = 0
      this.readings++
      return {
        step: (element) => {
          if (index++ === this.count && this.count++ < SAMPLES) this.sample(element)
          emit(element)
        },
        end: () => (this.status = 'ended'),
      }
    })(values)
    return this.output
  }

  private lazyAmount(): string {
    if (!this.readings) return 'not read'
    if (this.status === 'cut') return `${counted(this.count - 1, 'element')}, and more follow`
    return `${this.status === 'cut further on' ? 'at least ' : ''}${counted(this.count, 'element')}`
  }

  /** Notes that the playground stopped reading `result`, which is this step's output or comes from it. */
  noteCut(result: unknown): void {
    if (this.status === 'open') this.status = result === this.output ? 'cut' : 'cut further on'
  }

  report(): StepReport {
    return {
      code: this.code,
      amount: this.describe(),
      samples: this.samples.map((texts) => texts[this.zone]),
    }
  }
}

/** Runs `pipe`, with a probe after the source and after each step. */
export function watchedPipe(probes: Probe[], source: unknown, steps: Step[]): unknown {
  const run = pipe as (source: unknown, ...steps: Step[]) => unknown
  // The real pipe has the right error for a step that is not a function.
  if (steps.some((step) => typeof step !== 'function')) return run(source, ...steps)
  return steps.reduce(
    (value, step, at) => probes[at + 1].watch(step(value), steps[at + 1]),
    probes[0].watch(source, steps[0]),
  )
}
