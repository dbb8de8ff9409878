import { pipe, summing } from '../../dist/esm/index.js'
import { collect, mapAsync } from '../../dist/esm/async/index.js'

const sumOver = (step) => (numbers) => pipe(numbers, step, collect(summing()))

export default {
  '`async (n) => n`': sumOver(mapAsync(async (n) => n)),
  'The same, with concurrency 8': sumOver(mapAsync(async (n) => n, { concurrency: 8 })),
  'A callback that takes its signal': sumOver(
    mapAsync(async (n, _, signal) => (signal.aborted ? 0 : n)),
  ),
}
