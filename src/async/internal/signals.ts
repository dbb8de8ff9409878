/// <reference lib="es2021.weakref" />
import { Queue } from '../../core/sequence/queue.js'

/** A call's controller, or what stands for all the calls of an inner run. */
type Abortable = Pick<AbortController, 'abort'> & { signal?: AbortSignal }

const MOST_RECENT = 256
/** An engine clears no weak reference until its microtasks run out, so these need a bound too. */
const MOST_OLDER = 10_000

/**
 * The signals of one run's calls. Those of delivered calls must abort if the run fails, yet not pile
 * up. So the latest are held, and older ones only while something else holds them.
 */
export class CallSignals {
  private readonly recent = new Queue<Abortable>()
  private readonly older = new Set<WeakRef<AbortSignal>>()
  private readonly controllers = new WeakMap<AbortSignal, Abortable>()
  private cleaner: FinalizationRegistry<WeakRef<AbortSignal>> | undefined

  keep(delivered: Abortable): void {
    this.recent.push(delivered)
    if (this.recent.size <= MOST_RECENT) return
    const oldest = this.recent.shift()
    if (oldest.signal && this.older.size < MOST_OLDER && typeof WeakRef === 'function') {
      const reference = new WeakRef(oldest.signal)
      this.older.add(reference)
      this.controllers.set(oldest.signal, oldest)
      this.cleaner ??= new FinalizationRegistry((gone) => this.older.delete(gone))
      this.cleaner.register(oldest.signal, reference)
    }
  }

  abortAll(reason: unknown): void {
    for (const reference of this.older) this.controllers.get(reference.deref()!)?.abort(reason)
    this.older.clear()
    while (this.recent.size) this.recent.shift().abort(reason)
  }
}
