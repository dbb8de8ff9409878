/** Lets every promise that can settle do so. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))

export function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }))
  return parts
}

/** A promise's outcome so far, as `{}`, `{ value }` or `{ error }`. */
export function watch(promise) {
  const outcome = {}
  promise.then(
    (value) => (outcome.value = value),
    (error) => (outcome.error = error),
  )
  return outcome
}

/** An async source that gives `values` and then leaves each read pending, in `reads`. */
export function idleAfter(...values) {
  const source = {
    reads: [],
    closed: 0,
    [Symbol.asyncIterator]: () => ({
      next() {
        if (values.length) return Promise.resolve({ done: false, value: values.shift() })
        source.reads.push(deferred())
        return source.reads.at(-1).promise
      },
      // As in an async generator, it is not answered while a read is pending.
      return: () => (
        source.closed++,
        source.reads.length ? deferred().promise : Promise.resolve({ done: true })
      ),
    }),
  }
  return source
}

/** A callback whose calls the test settles by hand. */
export function manual() {
  const calls = []
  const callback = (value, index, signal) => {
    calls.push({ value, index, signal, ...deferred() })
    return calls.at(-1).promise
  }
  return { calls, callback }
}

export async function drain(source) {
  const values = []
  for await (const value of source) values.push(value)
  return values
}
