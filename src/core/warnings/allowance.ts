// Bounds the work that is spent on warnings in a second, whether a program is one large run, many
// groups or thousands of small pipes.

declare const performance: { now(): number } | undefined

/** What one function may spend on one kind of check in a second. */
export const ALLOWANCE = 1024

const SECOND = 1000

/** What is left for one kind of check, by the name of the function. So neither can silence another. */
export type Allowances = Record<string, { left: number; renewedAt: number } | undefined>

let time: number | undefined
/** The last allowance that was found empty at that time. A loop asks for the same one again and again. */
let emptyIn: Allowances | undefined
let emptyFor: string | undefined

/** The time in milliseconds. It stands still until the next microtask, since a clock is slow to read. */
export function now(): number {
  if (time === undefined) {
    // Next.js refuses `Date.now()` while it prerenders a page.
    time = (typeof performance === 'object' ? performance : Date).now()
    void Promise.resolve().then(() => (time = emptyIn = undefined))
  }
  return time
}

function spend(allowances: Allowances, name: string, cost: number): boolean {
  const allowance = (allowances[name] ??= { left: 0, renewedAt: -Infinity })
  if (allowance.left <= 0) {
    // A test may have set the clock back.
    if (Math.abs(now() - allowance.renewedAt) < SECOND) {
      emptyIn = allowances
      emptyFor = name
      return false
    }
    allowance.left = ALLOWANCE
    allowance.renewedAt = now()
  }
  allowance.left -= cost
  return true
}

/** Whether `name` may run a check that costs this part of `ALLOWANCE`. If so, that part is spent. */
export const maySpend = (allowances: Allowances, name: string, cost: number): boolean =>
  (allowances !== emptyIn || name !== emptyFor) && spend(allowances, name, cost)
