import { hold, type Inline, inlineSink, startInline } from './inline.js'
import { hidden, Opaque } from './opaque.js'
import type { Operation, Pace, Pump, Stage, Start, Sink } from './operation.js'
import { pushArray, read, readArray, readsByIndex } from './read.js'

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
    const pace = { paused: false, value: undefined }
    // What the pump yields is what the last operator emits.
    return openPump(this, hold, pace, pace) as Iterator<T>
  }

  // The `$` members are what another build or release of pipefold reads: see `foreignLink`.

  get $source(): Iterable<unknown> {
    return this.link().source
  }

  get $stage(): Stage<unknown, unknown> | undefined {
    const { operation } = this.link()
    return operation.callback ? (next) => inlineSink(startInline(operation), next) : operation.stage
  }

  get $start(): Start<unknown, unknown> | undefined {
    return this.link().operation.start
  }

  get $shared(): boolean | undefined {
    return this.link().operation.shared
  }
}

/**
 * Makes the pump for any iterable. It walks back through the operators of a `Sequence`, and wraps
 * `sink` in each one that emits at most one element, until it reaches the source or an operator
 * with a pump of its own. If the source is an array, `overArray` is called to read it.
 */
export function openPump<Opened = never>(
  source: Iterable<unknown>,
  sink: Sink<unknown>,
  state: unknown,
  pace: Pace,
  overArray: (...parts: Parameters<typeof readArray>) => Pump | Opened = readArray,
): Pump | Opened {
  let inline: Inline | undefined
  while (source instanceof Sequence) {
    const { operation, source: before } = source.link()
    if (operation.callback) inline = startInline(operation, inline)
    else {
      sink = inlineSink(inline, sink)
      if (operation.open) return operation.open(before, sink, state, pace)
      sink = operation.stage(sink)
      inline = undefined
    }
    source = before
  }
  return readsByIndex(source)
    ? overArray(source, inline, sink, state, pace)
    : read(source, inline, sink, state, pace)
}

/** Pushes the elements of `source` to `sink` until it asks to stop. */
export function feed<T, S>(source: Iterable<T>, sink: Sink<T, S>, state?: S): void {
  // This run never pauses, so an array is pushed without a generator. That matters for short
  // arrays.
  const pump = openPump(
    source,
    sink as Sink<unknown>,
    state,
    { paused: false, value: undefined },
    pushArray,
  )
  if (typeof pump === 'object') pump.next()
}
