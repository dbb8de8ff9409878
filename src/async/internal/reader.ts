import { hasMethod, isAsyncIterable } from '../../core/checks/kinds.js'
import type { Closable } from '../../core/sequence/scope.js'
import type { AsyncInput } from '../types.js'
import type { AsyncRun } from './run.js'
import {
  destroyNodeStream,
  ended,
  ignore,
  isNodeStream,
  isWebStream,
  webStreamIterator,
} from './streams.js'

type AnyIterator<T> = Iterator<T> | AsyncIterator<T> | AsyncRun<T>

function iteratorOf<T>(source: AsyncInput<T>): AnyIterator<T> {
  if (isWebStream(source)) return webStreamIterator<T>(source)
  return hasMethod(source, Symbol.asyncIterator)
    ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
    : (source as Iterable<T>)[Symbol.iterator]()
}

/** An emitter, such as `readline`, loses what comes before it is opened. A sequence of ours may be over one. */
const mustOpenAtOnce = (source: unknown): boolean =>
  hasMethod(source, Symbol.asyncIterator) &&
  (hasMethod(source, 'on') || '$opensAtOnce' in Object(source))

/** One pass over a source. Reads must not overlap. */
export class Reader<T> {
  private status: 'unread' | 'reading' | 'idle' | 'ended' = 'unread'
  private iterator: AnyIterator<T> | undefined
  private closing: Promise<void> | undefined
  private readonly isAsync: boolean

  constructor(private readonly source: AsyncInput<T>) {
    this.isAsync = isAsyncIterable(source)
    // An error that nobody listens for is uncaught. The first read will report it.
    if (isNodeStream(source)) source.on('error', ignore)
    if (mustOpenAtOnce(source)) this.iterator = iteratorOf(source)
  }

  async read(): Promise<IteratorResult<T, undefined>> {
    if (this.status === 'ended' || this.closing) return ended()
    this.status = 'reading'
    try {
      const next = (this.iterator ??= iteratorOf(this.source)).next()
      const result = this.isAsync ? await next : (next as IteratorResult<T>)
      this.status = result.done ? 'ended' : 'idle'
      return result
    } catch (error) {
      this.status = 'ended'
      throw error
    }
  }

  /** Closes the source at most once, and not after it has ended or failed. */
  close(reason?: unknown): Promise<void> {
    return (this.closing ??= this.closeSource(reason))
  }

  /** Also closes what a run holds beside the source, even if the source never finishes closing. */
  async closeWith(others: Closable, reason: unknown): Promise<void> {
    const closing = this.close(reason)
    // An abort may come from a callback, whose step is then still running.
    await undefined
    try {
      others.return()
    } finally {
      await closing
    }
  }

  private async closeSource(reason: unknown): Promise<void> {
    // An abort may come from inside the source, which cannot be closed while it is running.
    if (this.status === 'reading' && !hasMethod(this.iterator, '$close')) await undefined
    const { source, status, iterator } = this
    if (status === 'ended') return
    const closed = iterator && '$close' in iterator ? iterator.$close(reason) : iterator?.return?.()
    // Unlike an iterable, a stream is open from the start.
    if (status !== 'idle' && isNodeStream(source)) destroyNodeStream(source)
    if (status === 'unread' && isWebStream(source)) source.cancel().catch(ignore)
    // An async generator answers `return` only after the pending read, which may never end.
    if (status === 'reading') Promise.resolve(closed).catch(ignore)
    else await closed
  }
}
