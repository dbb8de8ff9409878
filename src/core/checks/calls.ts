import { hasMethod } from './describe.js'
import { fail } from './fail.js'

/** Catches `map(data, f)`, in a function whose first argument is never an iterable. */
export function checkCall(name: string, args: IArguments): void {
  if (typeof args[0] === 'object' && hasMethod(args[0], Symbol.iterator)) {
    const rest = typeof args[1] === 'function' ? 'f' : '…'
    fail(name, 'the data must come last', args[0], `write pipe(data, ${name}(${rest}))`)
  }
}

/** Catches `pipe(data, toArray)`, which would otherwise hand back a function. */
export function checkNoArgument(name: string, value: unknown): void {
  if (value !== undefined) fail(name, `must be used as ${name}()`, value)
}

/** Unlike `Array#reduce`, ours need a seed. Without one, a sum would quietly come out as `NaN`. */
export function checkSeed(name: string, argumentCount: number): void {
  if (argumentCount < 2) fail(name, 'a seed must be given', undefined)
}
