// Times the jobs whose object keys the development build checks, in that build and in production.
import { Bench } from 'tinybench'
import * as development from '../dist/esm/index.js'
import * as production from '../dist/production/esm/index.js'
import { median } from './numbers.js'

const ROWS = 30_000
const users = Array.from({ length: 30 }, (_, id) => ({ id, name: `user-${id}` }))
const visits = Array.from({ length: ROWS }, (_, at) => ({
  page: Math.floor(at / users.length),
  user: users[at % users.length],
}))
const [page, user] = [(visit) => visit.page, (visit) => visit.user]

const JOBS = {
  'countingDistinct in groups': (P) => P.groupingBy(page, P.countingDistinct(user)),
  'toSet in groups': (P) => P.groupingBy(page, P.mapping(user, P.toSet())),
  pivoting: (P) => P.pivoting(page, user, P.counting()),
  'countingDistinct in rolling': (P) => P.flow(P.rolling(30, P.countingDistinct(user)), P.last()),
}

function msOf(step) {
  const bench = new Bench({
    time: 100,
    iterations: 2,
    warmupTime: 30,
    warmupIterations: 1,
    throws: true,
  })
  bench.add('run', () => void (globalThis.result = step(visits)), { async: false })
  return bench.runSync()[0].result.latency.p50
}

const ratios = Object.entries(JOBS).map(([job, make]) => {
  const steps = [development, production].map(make)
  const turns = Array.from({ length: 9 }, () => msOf(steps[0]) / msOf(steps[1]))
  return [job, Number(median(turns).toPrecision(3))]
})
console.log(JSON.stringify(Object.fromEntries(ratios)))
