// Groups real, untidy data by two fields, with five aggregates, in one pass.
import {
  averaging,
  counting,
  filter,
  groupingBy,
  maxBy,
  pipe,
  summing,
  teeing,
  topKBy,
} from 'pipefold'
import { readDataset } from './datasets.js'

const movies = JSON.parse(readDataset('movies.json'))

const groups = pipe(
  movies,
  filter((movie) => movie['Worldwide Gross'] > 0),
  groupingBy(
    (movie) => [movie['Major Genre'], movie['MPAA Rating']],
    teeing({
      films: counting(),
      gross: summing((movie) => movie['Worldwide Gross']),
      budget: summing((movie) => movie['Production Budget']),
      score: averaging((movie) => movie['IMDB Rating']),
      best: maxBy((movie) => movie['IMDB Rating']),
    }),
  ),
)

const millions = (dollars) => Math.round(dollars / 1e6).toLocaleString('en-US')
const print = (genre, rating, films, gross, budget, score, best) =>
  console.log(
    genre.padEnd(19),
    rating.padEnd(9),
    ...[films, gross, budget, score].map((cell) => String(cell).padStart(9)),
    '',
    best,
  )

console.log(`The largest 20 of ${groups.size} groups of films, by genre and rating\n`)
print('Genre', 'Rating', 'Films', 'Gross $M', 'Budget $M', 'Mean IMDb', 'Best rated')
for (const [[genre, rating], group] of pipe(
  groups,
  topKBy(20, ([, { films }]) => films),
)) {
  const { films, gross, budget, score, best } = group
  print(
    genre ?? '(none)',
    rating ?? '(none)',
    films,
    millions(gross),
    millions(budget),
    score?.toFixed(2) ?? '-',
    best.Title,
  )
}
console.log(
  `\nLooked up with a fresh key, ['Western', 'R']: ${groups.get(['Western', 'R']).films} films`,
)
console.log('Data: movies.json of vega-datasets, https://github.com/vega/vega-datasets')
