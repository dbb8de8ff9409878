// Warnings for what is probably a mistake. Call them only behind `EXPLAINS`, so that the production
// build has none of this code.

declare const console: { warn(text: string): void }
declare const process: { env: { NODE_ENV?: string } }

/** The warnings that have been shown. It is the library's only module-level state. */
let shown: Set<string> | undefined

function isProduction(): boolean {
  // Bundlers replace this exact expression. Without one, a browser has no `process`.
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return false
  }
}

/**
 * Shows a warning, unless it has been shown before. `detail` is the part that may differ from run to
 * run, and does not make it a new warning.
 */
export function warn(name: string, text: string, detail = ''): void {
  const warning = `pipefold: ${name}: ${text}`
  if ((shown ??= new Set()).has(warning)) return
  shown.add(warning)
  if (!isProduction()) harmlessly(() => console.warn(warning + detail))
}

/** Runs a check that touches the user's objects, which may throw. A warning must never fail a run. */
export function harmlessly(check: () => void): void {
  try {
    check()
  } catch {
    // The warning is lost, and the run goes on.
  }
}
