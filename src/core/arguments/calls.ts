import { hasMethod } from '../checks/kinds.js'
import { fail } from '../checks/fail.js'
import { warnOfIgnoredArgument } from '../warnings/ignoredArguments.js'
import { EXPLAINS } from '../checks/wording.js'

/**
 * Refuses a function that is passed after the last of `arity` arguments, since it would be ignored.
 * Any other extra argument only gets a warning.
 */
export function checkNoSurplus(name: string, args: IArguments, arity: number, hint?: string): void {
  for (let at = arity; at < args.length; at++) {
    if (typeof args[at] === 'function')
      fail(name, 'call', `takes no argument ${at + 1}`, args[at], hint)
    if (EXPLAINS) warnOfIgnoredArgument(name, args, at)
  }
}

/**
 * Explains the mistake `map(data, f)`. It is for a function whose first argument is never an
 * iterable. The production build omits this check, so the check of the first argument must refuse
 * the data too.
 */
export function checkNotData(name: string, first: unknown, rest = '…'): void {
  if (typeof first === 'object' && hasMethod(first, Symbol.iterator)) {
    fail(name, 'call', 'the data must come last', first, `write pipe(data, ${name}(${rest}))`)
  }
}

const checkFirstNotData = (name: string, args: IArguments, arity: number): void =>
  checkNotData(name, args[0], arity === 1 && typeof args[1] === 'function' ? 'f' : '…')

function checkNotDataNorSurplus(
  name: string,
  args: IArguments,
  arity: number,
  hint?: string,
): void {
  checkFirstNotData(name, args, arity)
  checkNoSurplus(name, args, arity, hint)
}

/** The usual checks of a call: the data does not come first, and there is no extra function. */
export const checkCall = EXPLAINS ? checkNotDataNorSurplus : checkNoSurplus

/** Catches `pipe(data, toArray)`, which would otherwise hand back a function. */
export function checkNoArgument(name: string, value: unknown): void {
  if (value !== undefined) fail(name, 'call', `must be used as ${name}()`, value)
}

/**
 * `reduce` and `scan` need a seed, unlike `Array#reduce`. Without one, a sum would silently be
 * `NaN`.
 */
export function checkSeed(name: string, argumentCount: number): void {
  if (argumentCount < 2) fail(name, 'seed', 'a seed must be given', undefined)
}

/**
 * `checkNoSurplus`, for a function whose last argument may be a property name. A string after that
 * name is refused too, as in `groupBy('region', 'year')` or `maxBy('amount', 'desc')`.
 */
export function checkNoSecondName(
  name: string,
  args: IArguments,
  arity: number,
  hint?: string,
): void {
  if (typeof args[arity] === 'string' && typeof args[arity - 1] === 'string')
    fail(name, 'call', `takes no argument ${arity + 1}`, args[arity])
  checkNoSurplus(name, args, arity, hint)
}

function checkNotDataNorSecondName(
  name: string,
  args: IArguments,
  arity: number,
  hint?: string,
): void {
  checkFirstNotData(name, args, arity)
  checkNoSecondName(name, args, arity, hint)
}

/** `checkCall`, for a function whose last argument may be a property name. */
export const checkPickingCall = EXPLAINS ? checkNotDataNorSecondName : checkNoSecondName
