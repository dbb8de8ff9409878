// A weighted mean by year
import { groupingBy, pipe, weightedAveraging } from 'pipefold'
import { countries } from 'data'

pipe(countries, groupingBy('year', weightedAveraging('lifeExpectancy', 'population')))
