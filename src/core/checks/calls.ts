import { hasMethod } from './describe.js'
import { fail } from './fail.js'

/**
 * Catches a function after the last of `arity` arguments, which would be ignored. Other surplus is
 * let through, so that `keys.map(groupBy)` works.
 */
export function checkNoSurplus(name: string, args: IArguments, arity: number, hint?: string): void {
  for (let at = arity; at < args.length; at++) {
    if (typeof args[at] === 'function') fail(name, `takes no argument ${at + 1}`, args[at], hint)
  }
}

/** Catches `map(data, f)`, in a function whose first argument is never an iterable. */
export function checkNotData(name: string, first: unknown, rest = '…'): void {
  if (typeof first === 'object' && hasMethod(first, Symbol.iterator)) {
    fail(name, 'the data must come last', first, `write pipe(data, ${name}(${rest}))`)
  }
}

/** Both of the checks above. */
export function checkCall(name: string, args: IArguments, arity = Infinity, hint?: string): void {
  checkNotData(name, args[0], arity === 1 && typeof args[1] === 'function' ? 'f' : '…')
  checkNoSurplus(name, args, arity, hint)
}

/** Catches `pipe(data, toArray)`, which would otherwise hand back a function. */
export function checkNoArgument(name: string, value: unknown): void {
  if (value !== undefined) fail(name, `must be used as ${name}()`, value)
}

/** Unlike `Array#reduce`, ours need a seed. Without one, a sum would quietly come out as `NaN`. */
export function checkSeed(name: string, argumentCount: number): void {
  if (argumentCount < 2) fail(name, 'a seed must be given', undefined)
}
