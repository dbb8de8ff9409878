/** A copy in which the order of Map, Set and object entries counts, and realms do not. */
export function snapshot(value) {
  const tag = Object.prototype.toString.call(value)
  if (Array.isArray(value)) return Array.from(value, snapshot)
  if (tag === '[object Map]' || tag === '[object Set]')
    return { [tag]: Array.from(value, snapshot) }
  if (tag === '[object Date]') return { [tag]: +value }
  return tag === '[object Object]' ? { [tag]: Object.entries(value).map(snapshot) } : value
}

export const expectSame = (actual, expected) =>
  expect(snapshot(actual)).toStrictEqual(snapshot(expected))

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
