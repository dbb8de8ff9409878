/// <reference lib="es2021.weakref" />
import { Queue } from '../../core/sequence/queue.js'

/** The controller of one call, or an object that aborts all the calls of an inner run. */
type Abortable = Pick<AbortController, 'abort'> & { signal?: AbortSignal }

const MOST_RECENT = 256
/** Weak references need a limit too, since an engine clears none while microtasks keep running. */
const MOST_OLDER = 10_000

/**
 * Remembers the signals of delivered calls, which must abort if the run fails. Holding them all
 * would leak in an endless run. So the most recent are held strongly, and older ones only while
 * something else holds them.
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
