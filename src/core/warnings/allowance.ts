// Bounds the work that a run spends on warnings, however large the run is. Use it only behind
// `EXPLAINS`.

/** What a run may spend on each purpose. A check gives its cost as a part of this. */
export const ALLOWANCE = 1024

/** What the present run has spent, by purpose. */
let spent: Record<string | number, number> | undefined
/** How many collectors are running inside each other. */
let depth = 0

/** Renews the allowance, unless this run is a part of another. */
export function beginRun(): void {
  if (!depth) spent = undefined
}

/** Runs `body`. The pipes that start inside it share the present allowance. */
export function asOneRun<R>(body: () => R): R {
  depth++
  try {
    return body()
  } finally {
    depth--
  }
}

export const canSpend = (purpose: string | number): boolean => (spent?.[purpose] ?? 0) < ALLOWANCE

export function spend(purpose: string | number, cost: number): void {
  spent ??= {}
  spent[purpose] = (spent[purpose] ?? 0) + cost
}
