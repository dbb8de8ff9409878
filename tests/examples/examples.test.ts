import { readFileSync } from 'node:fs'
import { node, root } from '../support/process.js'

test('the movie report agrees with a plain computation, for null keys too', () => {
  const lines = node(['examples/movies.js'])
    .split('\n')
    .map((line) => line.split(/ {2,}/))
  const movies = JSON.parse(
    readFileSync(`${root}/node_modules/vega-datasets/data/movies.json`, 'utf8'),
  )
  for (const [genre, rating] of [
    ['Drama', 'R'],
    [null, null],
  ]) {
    const group = movies.filter(
      (movie) =>
        movie['Worldwide Gross'] > 0 &&
        movie['Major Genre'] === genre &&
        movie['MPAA Rating'] === rating,
    )
    const scores = group.map((movie) => movie['IMDB Rating']).filter((score) => score !== null)
    const millions = (field) =>
      Math.round(group.reduce((sum, movie) => sum + movie[field], 0) / 1e6).toLocaleString('en-US')
    const best = group.find((movie) => movie['IMDB Rating'] === Math.max(...scores))
    expect(lines).toContainEqual([
      genre ?? '(none)',
      rating ?? '(none)',
      `${group.length}`,
      millions('Worldwide Gross'),
      millions('Production Budget'),
      (scores.reduce((a, b) => a + b) / scores.length).toFixed(2),
      best.Title,
    ])
  }
})

test('shards on worker threads give the result of one pass', () => {
  const output = node(['examples/workers/main.js'])
  expect(output).toContain('site-0 night 66667 ')
  expect(output).toContain('8 shards give the same result')
})

test('five million lines are aggregated in a 64 MB heap', () => {
  const expected = { count: 0, sum: 0, min: 0, max: 996 }
  for (let n = 2; n < 5e6; n += 3) {
    if (n % 50 === 0) continue
    expected.count++
    expected.sum += n % 997
  }
  expect(
    JSON.parse(node(['--max-old-space-size=64', 'examples/bigFile.js']))['/cart'],
  ).toMatchObject(expected)
})

test('the jobs of the benchmark raise no warning', () => {
  const script = `import { readdirSync } from 'node:fs'
    import { build } from 'esbuild'
    import { makeInput } from './bench/data.js'
    const warnings = []
    console.warn = (text) => warnings.push(text)
    const files = [...['app/jobs/', 'app/reports/'].flatMap((folder) => readdirSync('bench/' + folder).map((job) => folder + job)), 'dashboards/pipefold.js']
    const { orders, customers } = makeInput(500)
    for (const file of files) {
      const alias = { pipefold: './dist/esm' }
      const { outputFiles } = await build({ entryPoints: ['bench/' + file], alias, bundle: true, format: 'esm', write: false })
      const jobs = await import('data:text/javascript,' + encodeURIComponent(outputFiles[0].text))
      Object.values(jobs).forEach((job) => job(orders, customers))
    }
    console.log(JSON.stringify([files.length, warnings]))`
  expect(JSON.parse(node(['--input-type=module', '-e', script]))).toEqual([31, []])
})
