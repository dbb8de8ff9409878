import { pipe, summing, timeSeries } from '../../dist/esm/index.js'

export default {
  fromText: ({ events }) => pipe(events, timeSeries('day', 'text', { total: summing('amount') })),
  inZone: ({ events, timeZone }) =>
    pipe(events, timeSeries('day', 'date', { total: summing('amount') }, { timeZone })),
}
