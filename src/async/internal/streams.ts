import { hasMethod, tagOf } from '../../core/checks/kinds.js'

/** The little that is used of a Node stream. */
interface NodeStream {
  method?: unknown
  on(event: 'error', listener: () => void): unknown
  destroy(): unknown
}

export const ignore = (): void => undefined

export const ended = (): IteratorReturnResult<undefined> => ({ done: true, value: undefined })

export const isWebStream = (source: unknown): source is ReadableStream =>
  hasMethod(source, 'getReader')

export const isNodeStream = (source: unknown): source is NodeStream =>
  ['pipe', 'destroy', 'on'].every((method) => hasMethod(source, method))

/**
 * Gives an event emitter an `error` listener. One that was given a call's signal, or reads a stream
 * that was, emits `error` when the signal aborts. With no listener, that would crash the process.
 */
export function expectAbort(value: unknown): void {
  try {
    const emitter = value as Record<'on' | 'removeListener', NodeStream['on']> | undefined
    if (!hasMethod(emitter, 'removeListener')) return
    // Several calls may give the same emitter.
    emitter!.removeListener('error', ignore)
    emitter!.on('error', ignore)
  } catch {
    // A proxy, or an emitter that knows no such event, must not fail the stop.
  }
}

const isResponseOrStream = (value: unknown): boolean =>
  tagOf(value) === 'Response' ||
  isWebStream(value) ||
  hasMethod(value, 'getWriter') ||
  isNodeStream(value)

/** Whether a value is a `Response` or a stream, or has one as an own property. It calls no getter to find a property. */
export function holdsStream(value: unknown): boolean {
  try {
    if (Object(value) !== value || ArrayBuffer.isView(value)) return false
    const isHeld = (name: PropertyKey): boolean =>
      isResponseOrStream(Object.getOwnPropertyDescriptor(value, name)?.value)
    return isResponseOrStream(value) || Reflect.ownKeys(value as object).some(isHeld)
  } catch {
    // A proxy may throw at any of these reads, and that must not fail the stop.
    return false
  }
}

/** A handle from Node's `opendir`. Its iterator closes it only if it has been read. */
export const isDirectory = (source: unknown): source is { close(): Promise<void> } =>
  ['read', 'close', 'closeSync'].every((method) => hasMethod(source, method))

/**
 * An iterator over a web stream. Some browsers have none, and the built-in one does not cancel
 * while a read is pending.
 */
export function webStreamIterator<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader()
  const unlock = (): void => reader.releaseLock()
  return {
    async next() {
      const result = await reader.read().catch((error) => {
        unlock()
        throw error
      })
      if (result.done) unlock()
      return result as IteratorResult<T>
    },
    return: () => reader.cancel().finally(unlock).then(ended),
  }
}

/**
 * Destroys a Node stream while a read is pending. The `return` of its iterator would wait for that
 * read.
 */
export function destroyNodeStream(stream: NodeStream): void {
  // A server's request must leave the socket open for the response.
  if (typeof stream.method === 'string' && 'socket' in stream) Reflect.set(stream, 'socket', null)
  stream.destroy()
}
