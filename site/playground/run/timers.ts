/** Time for the browser to report a rejection that nobody handles. */
const SETTLING_MS = 15

/**
 * Replaces the timer functions with ones that keep count. It gives a function that waits until no timer
 * is left, so that work which the program did not await can still print or fail.
 */
export function trackTimers(): () => Promise<void> {
  const once: Window['setTimeout'] = self.setTimeout.bind(self)
  const repeatedly: Window['setInterval'] = self.setInterval.bind(self)
  const clear: Window['clearTimeout'] = self.clearTimeout.bind(self)
  const pending = new Set<number>()
  let started = 0
  const tracked = (id: number): number => (started++, pending.add(id), id)
  const cancel = (id: number): void => (pending.delete(id), clear(id))
  Object.assign(self, {
    setTimeout(callback: (...args: unknown[]) => void, ms?: number, ...args: unknown[]): number {
      const id: number = tracked(once(() => (pending.delete(id), callback(...args)), ms))
      return id
    },
    setInterval: (callback: () => void, ms?: number, ...args: unknown[]) =>
      tracked(repeatedly(callback, ms, ...args)),
    clearTimeout: cancel,
    clearInterval: cancel,
  })
  return async () => {
    for (let isQuiet = false; !isQuiet;) {
      const before = pending.size ? undefined : started
      await new Promise((resolve) => once(resolve, SETTLING_MS))
      isQuiet = before === started
    }
  }
}
