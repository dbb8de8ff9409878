/** The built-in tag, such as `Date`. Unlike `instanceof`, it holds across realms. */
export const tagOf = (value: unknown): string => ({}).toString.call(value).slice(8, -1)

export const hasMethod = (value: unknown, method: PropertyKey): boolean =>
  typeof (value as Record<PropertyKey, unknown> | null)?.[method] === 'function'

/** Some web streams can be read only through `getReader`. */
export const isAsyncIterable = (value: unknown): boolean =>
  hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader')

/** Whether a call looks like that of a callback, as in `keys.map(groupBy)` or `map(groupBy)`. */
export function isCallOfCallback([value, index, all]: IArguments): boolean {
  return all === undefined
    ? typeof index === 'number' && typeof value !== 'number'
    : Array.isArray(all) && all[index] === value
}
