import { hasMethod, isAsyncIterable, tagOf } from './kinds.js'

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

/** A property name in quotes, with the characters that cannot be seen escaped. */
export const showName = (name: PropertyKey): string =>
  JSON.stringify(String(name)).replace(/(?! )[\p{C}\p{Z}\p{DI}]/gu, (character) =>
    character
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  )

/** Advice on how to get an iterable from a value that is not one. */
/* @__NO_SIDE_EFFECTS__ */
export function wayToIterable(value: unknown): string | undefined {
  const ways: Partial<Record<string, string>> = {
    'a Promise': 'await it first',
    'an async iterable': 'use pipefold/async',
    'a plain object': 'use Object.entries',
  }
  return ways[describe(value)]
}
