// Read only what is needed
import { filter, map, pipe, take, toArray } from 'pipefold'
import { weather } from 'data'

// There are 1,461 days. The steps show how few of them are read.
pipe(
  weather,
  filter((day) => day.rain > 5),
  map(({ date, rain }) => ({ date, rain })),
  take(3),
  toArray(),
)
