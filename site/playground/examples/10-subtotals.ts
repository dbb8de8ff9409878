// Subtotals on both axes, with an "Other"
import { counting, pipe, pivotTable } from 'pipefold'
import { weather } from 'data'

pipe(
  weather,
  pivotTable(
    {
      rows: [{ key: 'kind', top: 2 }, (day) => (day.high >= 15 ? 'warm' : 'cold')],
      columns: [
        (day) => day.date.getUTCFullYear(),
        (day) => (day.date.getUTCMonth() < 6 ? 'H1' : 'H2'),
      ],
    },
    counting(),
  ),
)
