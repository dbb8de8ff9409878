// A time zone is fixed when a process starts, so each case runs in one of its own.
import { run } from '../support/process.js'

function binned(zone, interval, times) {
  const script = `import * as d3 from 'd3-time'
    import { binning, counting } from 'pipefold'
    const dates = ${JSON.stringify(times)}.map((time) => time && new Date(time))
    const bins = binning((date) => date, d3.${interval}, counting())(dates)
    const [low, high] = [bins[0].from, bins.at(-1).to]
    console.log(JSON.stringify({ bins, edges: [...d3.${interval}.range(low, high), high] }))`
  const { bins, edges } = JSON.parse(
    run('env', [`TZ=${zone}`, process.execPath, '--input-type=module', '-e', script]),
  )
  expect(bins.map(({ from, to }) => [from, to])).toEqual(
    edges.slice(1).map((to, at) => [edges[at], to]),
  )
  return bins.map(({ from, to, value }) => [(new Date(to) - new Date(from)) / 36e5, value])
}

const days = (month, list, time) =>
  list.map((day) => `${month}-${String(day).padStart(2, '0')}T${time}`)

test.each(['00:00', '12:00', '23:59'])(
  'a day is a bin when clocks change, for rows at %s',
  (time) => {
    expect(binned('America/New_York', 'timeDay', days('2024-03', [9, 10, 11, 12], time))).toEqual([
      [24, 1],
      [23, 1],
      [24, 1],
      [24, 1],
    ])
    expect(binned('America/New_York', 'timeDay', days('2024-11', [4, 2], time))).toEqual([
      [24, 1],
      [25, 0],
      [24, 1],
    ])
  },
)

test('a day may start at one in the morning', () => {
  expect(binned('America/Sao_Paulo', 'timeDay', days('2018-11', [3, 4, 5, 6], '12:00'))).toEqual([
    [24, 1],
    [23, 1],
    [24, 1],
    [24, 1],
  ])
})

test('months, weeks and thinned intervals, with missing values', () => {
  const times = ['2024-03-31T12:00Z', null, 'never', '2024-01-01T00:00Z']
  expect(binned('Asia/Tokyo', 'utcMonth', times)).toEqual([
    [744, 1],
    [696, 0],
    [744, 1],
  ])
  expect(binned('UTC', 'timeMonday', times)).toHaveLength(13)
  expect(binned('UTC', 'timeMonth.every(3)', times)).toEqual([[2184, 2]])
})
