const MOST_RESULTS = 10_000

/** `f`, with a memory of its results. It starts afresh when it is full, since a stored step may live long. */
export function remembering<R>(f: (key: number) => R): (key: number) => R {
  const results = new Map<number, R>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) {
      if (results.size >= MOST_RESULTS) results.clear()
      results.set(key, (result = f(key)))
    }
    return result
  }
}
