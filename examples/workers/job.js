// Both the main thread and the workers import this file, because functions cannot be sent.
import {
  averaging,
  counting,
  groupingBy,
  map,
  partial,
  pipe,
  range,
  teeing,
  topKBy,
} from 'pipefold'

/** Stands in for a file or a table that each worker reads a part of. */
export const readings = ({ start, end }) =>
  pipe(
    range(start, end),
    map((id) => ({ id, site: `site-${id % 3}`, night: id % 5 === 0, level: (id * 7919) % 10007 })),
  )

export const report = groupingBy(
  (reading) => [reading.site, reading.night],
  teeing({
    count: counting(),
    mean: averaging((reading) => reading.level),
    peaks: topKBy(2, (reading) => reading.level),
  }),
)

/** What a worker does with one shard. */
export default (shard) => pipe(readings(shard), partial(report))
