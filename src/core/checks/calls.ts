import { hasMethod } from './kinds.js'
import { fail } from './fail.js'
import { EXPLAINS } from './wording.js'

/**
 * Catches a function after the last of `arity` arguments, which would be ignored. Other surplus is
 * let through, so that `keys.map(groupBy)` works.
 */
export function checkNoSurplus(name: string, args: IArguments, arity: number, hint?: string): void {
  for (let at = arity; at < args.length; at++) {
    if (typeof args[at] === 'function')
      fail(name, 'call', `takes no argument ${at + 1}`, args[at], hint)
  }
}

/**
 * Explains `map(data, f)`, in a function whose first argument is never an iterable. The check of that
 * argument must refuse the data too, since the production build leaves this one out.
 */
export function checkNotData(name: string, first: unknown, rest = '…'): void {
  if (typeof first === 'object' && hasMethod(first, Symbol.iterator)) {
    fail(name, 'call', 'the data must come last', first, `write pipe(data, ${name}(${rest}))`)
  }
}

/** Both of the checks above. */
export function checkCall(name: string, args: IArguments, arity: number, hint?: string): void {
  if (EXPLAINS)
    checkNotData(name, args[0], arity === 1 && typeof args[1] === 'function' ? 'f' : '…')
  checkNoSurplus(name, args, arity, hint)
}

/** Catches `pipe(data, toArray)`, which would otherwise hand back a function. */
export function checkNoArgument(name: string, value: unknown): void {
  if (value !== undefined) fail(name, 'call', `must be used as ${name}()`, value)
}

/** Unlike `Array#reduce`, ours need a seed. Without one, a sum would quietly come out as `NaN`. */
export function checkSeed(name: string, argumentCount: number): void {
  if (argumentCount < 2) fail(name, 'seed', 'a seed must be given', undefined)
}
