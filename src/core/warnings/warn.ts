// Shows the warnings for what is probably a mistake. Call everything in this folder only behind
// `EXPLAINS`, so that the production build has none of its code.

declare const console: { warn(text: string): void }
declare const process: { env: { NODE_ENV?: string } }
declare const Deno: { permissions: { querySync(wanted: object): { state: string } } }

/** The limit is for each function, so that a flood from one does not silence the others. */
const MOST_SHOWN = 50

/** The warnings that have been shown, by the name of the function. */
let shown: Record<string, string[]> | undefined

/** It may not where Deno would stop the program to ask for permission. */
export const mayReadEnv = (): boolean =>
  typeof Deno !== 'object' ||
  Deno.permissions.querySync({ name: 'env', variable: 'NODE_ENV' }).state !== 'prompt'

export function isProduction(): boolean {
  try {
    // Bundlers replace this exact expression. Without one, a browser has no `process`.
    return mayReadEnv() && process.env.NODE_ENV === 'production'
  } catch {
    return false
  }
}

/**
 * Shows a warning, unless it has been shown before. `detail` is the part that may differ from run to
 * run, and does not make it a new warning.
 */
export function warn(name: string, text: string, detail = ''): void {
  const texts = ((shown ??= {})[name] ??= [])
  if (texts.length < MOST_SHOWN && !texts.includes(text))
    harmlessly(() => {
      texts.push(text)
      console.warn(`pipefold: ${name}: ${text}${detail}`)
    })
}

/**
 * Runs a check, unless `NODE_ENV` is `production`. A check touches the user's objects, which may
 * throw, and a warning must never fail a run.
 */
export function harmlessly(check: () => void): void {
  try {
    if (!isProduction()) check()
  } catch {
    // The warning is lost, and the run goes on.
  }
}
