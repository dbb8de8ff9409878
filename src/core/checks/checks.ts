/** The built-in tag, such as `[object Date]`. Unlike `instanceof`, it holds across realms. */
export const tagOf = (value: unknown): string => ({}).toString.call(value)

/** Throws `name: rule, got value`. An object is shown by its type alone, as it may be huge. */
export function fail(name: string, rule: string, value: unknown): never {
  throw TypeError(`${name}: ${rule}, got ${Object(value) === value ? typeof value : String(value)}`)
}

/** Like `fail`, for a value of the right type. */
export function outOfRange(name: string, rule: string, value: unknown): never {
  throw RangeError(`${name}: ${rule}, got ${String(value)}`)
}

/** For a message in which `"2"` or `2n` must not read as `2`. */
export const quoted = (value: unknown): unknown =>
  typeof value === 'string' ? `"${value}"` : typeof value === 'bigint' ? `${value}n` : value

export function checkFunction(name: string, label: string, value: unknown): void {
  if (typeof value !== 'function') fail(name, `${label} must be a function`, value)
}

export function checkOptionalFunction(name: string, label: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, label, value)
}

export function checkFunctions(name: string, label: string, values: readonly unknown[]): void {
  values.forEach((value, index) => checkFunction(name, `${label} ${index + 1}`, value))
}

/** Catches `pipe(data, toArray)`, which would otherwise hand back a function. */
export function checkNoArgument(name: string, value: unknown): void {
  if (value !== undefined) fail(name, `must be used as ${name}()`, value)
}

/** Unlike `Array#reduce`, ours need a seed. Without one, a sum would quietly come out as `NaN`. */
export function checkSeed(name: string, argumentCount: number): void {
  if (argumentCount < 2) fail(name, 'a seed must be given', undefined)
}

export function checkIterable(name: string, label: string, value: unknown): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
    fail(name, `${label} must be iterable (if async, use await or pipefold/async)`, value)
  }
}

export function checkOthers(name: string, others: readonly unknown[]): void {
  for (const other of others) checkIterable(name, 'other', other)
}

/** For an iterable that is about to be flattened, where a string is nearly always a mistake. */
export function checkNotString(name: string, value: unknown): void {
  if (typeof value === 'string') fail(name, 'inner iterable must not be a string', quoted(value))
}

export function checkInner(name: string, value: unknown): void {
  if (Array.isArray(value)) return
  checkNotString(name, value)
  checkIterable(name, 'inner value', value)
}

export function checkPair(name: string, value: unknown): void {
  if (!Array.isArray(value)) fail(name, 'element must be a [key, value] pair', quoted(value))
}

/** A `TypeError` for what is no number, a `RangeError` for a number that breaks the rule. */
export function checkNumber(name: string, rule: string, value: unknown, valid: boolean): void {
  if (typeof value !== 'number') fail(name, rule, quoted(value))
  if (!valid) outOfRange(name, rule, value)
}

/** A whole number from `least` up, or `Infinity`. */
export function checkCount(name: string, label: string, value: number, least: 0 | 1 = 0): void {
  if ((Number.isInteger(value) && value >= least) || value === Infinity) return
  checkNumber(
    name,
    `${label} must be a ${least ? 'positive' : 'non-negative'} integer`,
    value,
    false,
  )
}

export function checkString(name: string, label: string, value: unknown): void {
  if (typeof value !== 'string') fail(name, `${label} must be a string`, value)
}

export function checkRecord(name: string, label: string, value: unknown): void {
  if (tagOf(value) !== '[object Object]') fail(name, `${label} must be an object`, quoted(value))
}

export function checkChoice<T>(name: string, label: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value)) {
    const reject = typeof value === typeof choices[0] ? outOfRange : fail
    reject(name, `${label} must be ${choices.map(quoted).join(' or ')}`, quoted(value))
  }
}
