// The rules for intervals are frozen: whatever gave bins in a release gives bins now.
import { join } from 'node:path'
import { node } from '../support/process.js'

// A time zone is fixed when a process starts, so each of the machine's zones has a process of its own.
test.each(['UTC', 'Europe/Berlin', 'Asia/Kolkata', 'Atlantic/Azores'])(
  'binning gives the bins of 1.3.0 and 1.4.0 on a machine in %s',
  (zone) => {
    const report = JSON.parse(node([join(__dirname, 'intervals.mjs'), zone]))
    expect(report.faults).toEqual([])
    expect(report.compared).toBeGreaterThan(1000)
    expect(report.repaired).toBeGreaterThan(20)
  },
)
