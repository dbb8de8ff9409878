// Values as text. It calls no getter and reads no lazy value, so looking changes nothing.
import { enumerate } from 'pipefold'

const MOST_MEMBERS = 8
const DEEPEST = 3
const MOST_SEARCHED = 5000

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether it is a sequence that pipefold has yet to compute. */
export const isLazy = (value: unknown): value is Iterable<unknown> =>
  tagOf(value) === 'pipefold lazy iterable' && Symbol.iterator in (value as object)

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  tagOf(value) === 'Object'

export const cut = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most)}…` : text

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en-US')} ${count === 1 ? one : many}`

export function firstOf<T>(values: Iterable<T>, count: number): T[] {
  const found: T[] = []
  for (const value of values) if (found.push(value) >= count) break
  return found
}

/** Stands for the value of a getter. */
const GETTER = Symbol()

export function ownValue(record: object, name: string): unknown {
  const property = Object.getOwnPropertyDescriptor(record, name)
  return property?.get ? GETTER : property?.value
}

/** How the Dates that stand together are shown: see `zoneOf`. */
export type Zone = 'UTC' | 'local'

const isUtcDay = (date: Date): boolean => +date % 86_400_000 === 0

function dateText(date: Date, zone: Zone): string {
  if (Number.isNaN(+date)) return 'Invalid Date'
  const offset = date.getTimezoneOffset() * 60_000
  const isInUtc = zone === 'UTC' && isUtcDay(date)
  const text = new Date(isInUtc ? +date : +date - offset)
    .toISOString()
    .replace(/(T00:00:00)?\.000Z$|Z$/, '')
    .replace('T', ' ')
  return isInUtc && offset ? `${text} UTC` : text
}

/** What a value holds, as `[key, member]`. The keys of an array or a Set are places. */
export interface Contents {
  kind: 'Array' | 'Set' | 'Map' | 'Object'
  size: number
  entries: Iterable<[unknown, unknown]>
}

function* propertiesOf(record: object, names: string[]): Iterable<[string, unknown]> {
  for (const name of names) yield [name, ownValue(record, name)]
}

export function contentsOf(value: unknown): Contents | undefined {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView)))
    return {
      kind: 'Array',
      size: (value as unknown[]).length,
      entries: enumerate()(value as unknown[]),
    }
  if (value instanceof Set) return { kind: 'Set', size: value.size, entries: enumerate()(value) }
  if (value instanceof Map) return { kind: 'Map', size: value.size, entries: value }
  if (!isRecord(value)) return undefined
  const names = Object.keys(value)
  return { kind: 'Object', size: names.length, entries: propertiesOf(value, names) }
}

/**
 * The zone for the Dates in and among `values`, such as those of one column. If each is midnight in
 * UTC, they are nearly always meant as days, and are shown as that. Otherwise all are in the visitor's
 * time zone, since one of them may fall on that midnight by chance.
 */
export function zoneOf(values: unknown[]): Zone {
  const found = new Set(values)
  for (const value of found) {
    try {
      if (value instanceof Date && !Number.isNaN(+value) && !isUtcDay(value)) return 'local'
      if (found.size >= MOST_SEARCHED) continue
      for (const entry of firstOf(contentsOf(value)?.entries ?? [], MOST_SEARCHED))
        for (const part of entry) if (typeof part === 'object') found.add(part)
    } catch {
      // A proxy may refuse to be looked at.
    }
  }
  return 'UTC'
}

/** A value that holds no others, as it would be written in code. */
export function plainText(value: unknown, zone: Zone): string {
  if (value === GETTER) return '[getter]'
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return '[function]'
  if (typeof value !== 'object' || value === null)
    return Object.is(value, -0) ? '-0' : String(value)
  if (value instanceof Date) return dateText(value, zone)
  if (value instanceof Error) return `${value.name}: ${value.message}`
  return /^(Temporal\.|RegExp|URL$)/.test(tagOf(value)) ? String(value) : `[${tagOf(value)}]`
}

function nestedText(value: unknown, zone: Zone, depth: number): string {
  const contents = contentsOf(value)
  if (!contents) return plainText(typeof value === 'string' ? cut(value, 200) : value, zone)
  const { kind, size, entries } = contents
  const inner = (member: unknown): string => nestedText(member, zone, depth + 1)
  const members = (depth < DEEPEST ? firstOf(entries, MOST_MEMBERS) : []).map(
    ([key, member]) =>
      (kind === 'Map' ? `${inner(key)} => ` : kind === 'Object' ? `${key}: ` : '') + inner(member),
  )
  const list = (members.length < size ? [...members, '…'] : members).join(', ')
  if (kind === 'Array') return `[${list}]`
  if (kind === 'Object') return size ? `{ ${list} }` : '{}'
  return `${kind} {${list}}`
}

/** The start of a value as it would be written in code. An ellipsis marks what is left out. */
export function previewOf(value: unknown, zone = zoneOf([value]), most = 160): string {
  try {
    return cut(nestedText(value, zone, 0), most)
  } catch {
    // A proxy may refuse to be looked at.
    return '[unreadable]'
  }
}

/** Text that could be taken for another kind of value, or that has white space which cannot be seen. */
const NEEDS_QUOTES =
  /^$|^[\s\d"[{+.-]|\s$|[\t\r]|^(null|undefined|true|false|NaN|Infinity|Invalid Date)$|^(Set \{|Map \{|Symbol\()/

/** Text in a cell or on an axis. It gets quotes only where it needs them, as `"1"` does. */
export const bareText = (text: string): string =>
  NEEDS_QUOTES.test(text) ? JSON.stringify(text) : text

export const labelOf = (value: unknown, zone: Zone): string =>
  typeof value === 'string' ? bareText(value) : previewOf(value, zone)

export function labelsOf(values: unknown[]): string[] {
  const zone = zoneOf(values)
  return values.map((value) => labelOf(value, zone))
}
