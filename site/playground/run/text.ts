// Values as short text. It calls no getter and reads no lazy value, so looking changes nothing.

const MOST_CHARACTERS = 160
const MOST_MEMBERS = 8
const DEEPEST = 3

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether it is a sequence that pipefold has yet to compute. */
export const isLazy = (value: unknown): value is Iterable<unknown> =>
  tagOf(value) === 'pipefold lazy iterable' && Symbol.iterator in (value as object)

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  tagOf(value) === 'Object'

export const cut = (text: string, most = MOST_CHARACTERS): string =>
  text.length > most ? `${text.slice(0, most)}…` : text

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`

export function firstOf<T>(values: Iterable<T>, count: number): T[] {
  const found: T[] = []
  for (const value of values) if (found.push(value) >= count) break
  return found
}

export const ownValue = (record: object, name: string): unknown =>
  Object.getOwnPropertyDescriptor(record, name)?.value

function dateText(date: Date): string {
  if (Number.isNaN(+date)) return 'Invalid Date'
  return date.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z$)/, '')
}

function listed<T>(members: Iterable<T>, depth: number, show: (member: T) => string): string {
  if (depth >= DEEPEST) return '…'
  const shown = firstOf(members, MOST_MEMBERS + 1)
  return shown.map((member, at) => (at < MOST_MEMBERS ? show(member) : '…')).join(', ')
}

function nestedText(value: unknown, depth: number): string {
  const inner = (member: unknown): string => nestedText(member, depth + 1)
  if (typeof value === 'string') return JSON.stringify(cut(value))
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Date) return dateText(value)
  if (value instanceof Error) return `${value.name}: ${value.message}`
  if (Array.isArray(value)) return `[${listed(value, depth, inner)}]`
  if (value instanceof Set) return `Set {${listed(value, depth, inner)}}`
  if (value instanceof Map)
    return `Map {${listed(value, depth, ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`
  if (tagOf(value).startsWith('Temporal.')) return String(value)
  if (!isRecord(value)) return `[${tagOf(value)}]`
  return `{ ${listed(Object.keys(value), depth, (name) => {
    const isGetter = Object.getOwnPropertyDescriptor(value, name)?.get
    return `${name}: ${isGetter ? '[getter]' : inner(ownValue(value, name))}`
  })} }`
}

/** A value as it would be written in code. */
export function textOf(value: unknown): string {
  try {
    return cut(nestedText(value, 0))
  } catch {
    // A proxy may refuse to be looked at.
    return '[unreadable]'
  }
}

/** A value in a cell, where text needs no quotes. */
export const cellOf = (value: unknown): string =>
  typeof value === 'string' ? cut(value) : textOf(value)
