// What the exports of pipefold do when they are called. The build and the plugin both go by this.

/** The functions that run a pipeline or compare, so that a call must never be dropped. */
export const RUNS = ['pipe', 'naturalOrder']

/** The functions that read an iterable when they are called, with the place of that argument. */
export const READS = new Map([
  ['aggregateFor', 0],
  ['binning', 1],
  ['explicitOrder', 0],
  ['groupingOver', 0],
  ['pivotTable', 0],
])

/** The functions that make something other than a step: a source, a key function, a comparator or an fp-ts instance. */
const MAKES_NO_STEP = [
  'range iterate generate repeat recurrence periods of unfold',
  'periodOf',
  'comparing thenComparing reversed nullsFirst nullsLast explicitOrder fromOrd toOrd',
  'getMonoid getEq',
].flatMap((names) => names.split(' '))

/** Whether an export of the main or the fp-ts entry makes a step. */
export const makesStep = (name: string): boolean =>
  /^[a-z]/.test(name) && name !== 'flow' && !RUNS.includes(name) && !MAKES_NO_STEP.includes(name)
