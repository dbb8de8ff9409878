import { isDeepStrictEqual } from 'node:util'

/** A copy in which the order of Map, Set and object entries counts, and realms do not. */
export function snapshot(value) {
  if (typeof value !== 'object') return value
  if (Array.isArray(value)) return [...value].map(snapshot)
  const tag = Object.prototype.toString.call(value)
  if (tag === '[object Map]' || tag === '[object Set]') return { [tag]: [...value].map(snapshot) }
  if (tag === '[object Date]') return { [tag]: +value }
  return tag === '[object Object]' ? { [tag]: Object.entries(value).map(snapshot) } : value
}

/** `toStrictEqual`, for tests that compare many thousands of times. Node's own comparison is far quicker. */
export function expectEqual(actual, expected) {
  const hasAsserted = expect.getState().assertionCalls > 0
  if (!hasAsserted || !isDeepStrictEqual(actual, expected)) expect(actual).toStrictEqual(expected)
}

export const expectSame = (actual, expected) => expectEqual(snapshot(actual), snapshot(expected))

export function deepFreeze(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(deepFreeze)
  return value
}

export function thrownBy(run) {
  try {
    run()
  } catch (error) {
    return error
  }
  throw new Error('nothing was thrown')
}
