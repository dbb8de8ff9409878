// A time zone is fixed when a process starts, so each case runs in one of its own.
import { run } from '../support/process.js'

const SCRIPT = `import { periodOf } from 'pipefold'
  const hourIn = (timeZone) => periodOf('hour', undefined, { timeZone })
  const texts = ['2026', '2026-03-08', '2026/3/8 2:30', '2026-12-31T23:30Z']
  const instants = ['1880-01-01', '1994-12-30', '2026-03-07', '2026-10-31'].flatMap((day) =>
    Array.from({ length: 3000 }, (_, minute) => new Date(Date.parse(day) + minute * 60_000 + 45_000)))
  const [local, named] = [hourIn('local'), hourIn(process.env.TZ)]
  console.log(JSON.stringify({
    texts: texts.map(hourIn()),
    dates: ['UTC', 'Europe/Berlin'].map((zone) => hourIn(zone)(new Date(texts[3]))),
    local: local(texts[3]),
    disagreements: instants.filter((date) => local(date) !== named(date)),
  }))`

test.each([
  ['Pacific/Kiritimati', '2027-01-01T13:00'],
  ['Pacific/Pago_Pago', '2026-12-31T12:00'],
  ['America/New_York', '2026-12-31T18:00'],
])('on a machine in %s, only the local zone gives other periods', (zone, local) => {
  const output = run('env', [`TZ=${zone}`, process.execPath, '--input-type=module', '-e', SCRIPT])
  expect(JSON.parse(output)).toEqual({
    texts: ['2026-01-01T00:00', '2026-03-08T00:00', '2026-03-08T02:00', '2026-12-31T23:00'],
    dates: ['2026-12-31T23:00', '2027-01-01T00:00'],
    local,
    disagreements: [],
  })
})
