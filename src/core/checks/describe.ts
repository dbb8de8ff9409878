/** The built-in tag, such as `Date`. Unlike `instanceof`, it holds across realms. */
export const tagOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1)

export const hasMethod = (value: unknown, method: PropertyKey): boolean =>
  typeof (value as Record<PropertyKey, unknown> | null)?.[method] === 'function'

/** Some web streams can be read only through `getReader`. */
export const isAsyncIterable = (value: unknown): boolean =>
  hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader')

/** A value as an error shows it. An object is shown by its kind alone, as it may be huge or private. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`
  if (typeof value === 'bigint') return `${value}n`
  if (Object(value) !== value) return String(value)
  if (hasMethod(value, 'then')) return 'a Promise'
  if (isAsyncIterable(value)) return 'an async iterable'
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'an array'
  const tag = tagOf(value)
  if (tag === 'Object' && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value))
    return 'a plain object'
  return `${/^[AEIO]/.test(tag) ? 'an' : 'a'} ${tag}`
}
