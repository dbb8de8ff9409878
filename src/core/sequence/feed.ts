/** `true` says that no more input is wanted. */
export type Stop = boolean | undefined | void

/** Takes one element. `state` is the final collector's: a stage only hands it on. */
export type Step<T, S = unknown> = (value: T, state: S) => Stop

/** An iterable that can push its elements, which is cheaper than being iterated. */
export interface Feeder<T> extends Iterable<T> {
  $feed?: <S>(step: Step<T, S>, state?: S) => void
}

/** Pushes the elements of `source` to `step` until it asks to stop. */
export function feed<T, S>(source: Feeder<T>, step: Step<T, S>, state?: S): void {
  if (source.$feed) source.$feed(step, state)
  // The array iterator reads by index too. A subclass that has its own is iterated.
  else if (source[Symbol.iterator] === [][Symbol.iterator]) {
    for (let index = 0; index < (source as T[]).length; index++) {
      if (step((source as T[])[index], state!)) break
    }
  } else for (const value of source) if (step(value, state!)) break
}
