import { timeDay, timeWeek } from 'd3-time'
import { averaging, counting, maxOf, median, summing } from 'pipefold'
import { formatted } from './dom.js'

// Each choice has a function as its `code`, whose own text is what the page shows.

export const FILTERS = {
  all: { label: 'All', code: () => true },
  late: { label: 'Over 15 min late', code: (f) => f.delay > 15 },
  early: { label: 'Early', code: (f) => f.delay < 0 },
  long: { label: 'Over 1,000 miles', code: (f) => f.distance > 1000 },
}

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday']
const MONTHS = ['January', 'February', 'March']

export const FIELDS = {
  time: {
    label: 'Time of day',
    code: (f) => Math.floor(f.date.slice(11, 13) / 6),
    show: (quarter) => ['Night', 'Morning', 'Afternoon', 'Evening'][quarter],
  },
  month: {
    label: 'Month',
    code: (f) => new Date(f.date).getMonth(),
    show: (month) => MONTHS[month],
  },
  weekday: {
    label: 'Weekday',
    code: (f) => new Date(f.date).getDay(),
    show: (day) => WEEKDAYS[day],
  },
  origin: { label: 'Origin', code: (f) => f.origin, show: String },
  destination: { label: 'Destination', code: (f) => f.destination, show: String },
}

export const MEASURES = {
  flights: { label: 'Flights', code: () => counting() },
  meanDelay: { label: 'Mean delay', digits: 1, code: () => averaging((f) => f.delay) },
  medianDelay: { label: 'Median delay', digits: 1, code: () => median((f) => f.delay) },
  worstDelay: { label: 'Worst delay', code: () => maxOf((f) => f.delay) },
  miles: { label: 'Miles', code: () => summing((f) => f.distance) },
}

const byWidth = (width) => ({ bins: { width }, binsText: `{ width: ${width} }`, show: formatted })
const byCalendar = (bins, binsText) => ({
  bins,
  binsText,
  code: (f) => new Date(f.date),
  show: (day) => day.toLocaleDateString('en-US', { month: 'short', day: 'numeric' }),
})

export const SPREADS = {
  distance: { label: 'Distance, miles', code: (f) => f.distance, ...byWidth(100) },
  delay: { label: 'Delay, minutes', code: (f) => f.delay, ...byWidth(10) },
  day: { label: 'Flights by day', ...byCalendar(timeDay, 'timeDay') },
  week: { label: 'Flights by week', ...byCalendar(timeWeek, 'timeWeek') },
}
