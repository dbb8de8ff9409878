import { openSearch, visit } from './visit.js'

const tab = visit()

const SEARCHES =
  `average: averaging; mean: averaging; maximum: max; minimum: min; total: summing; sum of a column: summing; remove duplicates: distinct
  unique: distinct; dedupe: distinct; find duplicates: duplicatesBy; batch: chunk; top n: topKBy; top 10: topKBy; previous row: lagOf; next row: leadOf
  crosstab: pivoting; pivot: pivotTable; subtotal: pivotTable; histogram: binning; buckets: binning; group by month: timeSeries; percentile: quantile
  quartiles: quantiles; std dev: standardDeviation; most common: mode; most frequent value: mode; count: counting; count unique: countingDistinct
  frequency: countBy; count occurrences: countBy; running total: running; cumulative sum: running; moving average: rolling; 7 day moving average: rolling
  percent of total: shareOf; percentage: shareOf; rank: rankOf; leaderboard: rankOf; add a column: derive; how do I add a new column: derive
  fill missing months: timeSeries; year over year: growthOf; sort: sortBy; sort descending: sortBy; order by: sortBy; custom sort order: explicitOrder
  limit: take; skip: drop; where: filter; remove nulls: filterNonNull; lookup: leftJoin; vlookup: leftJoin; merge two tables: innerJoin
  difference: except; contains: includes; comma separated: joining; split in two: partitioningBy; parent child: toTree; walk a tree: flattenTree
  cartesian product: product; weighted mean: weightedAveraging; min and max: extent; cheapest: minBy; latest: maxBy; default value: orElse
  unpivot: flatMap; group: groupBy; sum by category: aggregateBy; sum if: filtering; streak: groupAdjacent; concurrency: mapAsync; cache: memoize
  chunksOf: chunk; splitEvery: chunk; reduceBy: groupingBy; scanLeft: scan; mutate: derive; resample: timeSeries; DATE_TRUNC: periodOf; avarage: averaging`
    .split(/; |\n */)
    .map((pair) => pair.split(': '))

async function hitsFor(query) {
  const { page } = tab
  await page.locator('#localsearch-input').fill('')
  await page.locator('a.result').first().waitFor({ state: 'detached' })
  await page.locator('#localsearch-input').fill(query)
  await page.locator('a.result .excerpt').first().waitFor()
  return page.$$eval('a.result', (hits) =>
    hits.slice(0, 3).map((hit) => hit.href.match(/reference\/(\w+)\.html/)?.[1] ?? hit.ariaLabel),
  )
}

beforeEach(async () => {
  await tab.page.goto(`${tab.site.url}concepts.html`, { waitUntil: 'networkidle' })
  await openSearch(tab.page)
})

test('a search in everyday words has the right function among its first three hits', async () => {
  const missed = []
  for (const [query, name] of SEARCHES) {
    const hits = await hitsFor(query)
    if (!hits.includes(name)) missed.push(`${query}: ${hits}`)
  }
  expect(SEARCHES.length).toBeGreaterThanOrEqual(60)
  expect(missed).toEqual([])
})

test('a hit shows one line of description', async () => {
  await hitsFor('most common')
  const excerpt = tab.page.locator('a.result .excerpt').first()
  expect(await excerpt.innerText()).toMatch(/^The most frequent key/)
  expect((await excerpt.boundingBox()).height).toBeLessThan(30)
})

test.each([
  ['bar chart', 'Charts'],
  ['line chart', 'Charts'],
  ['draw a pie chart', 'Charts'],
  ['error message', 'Troubleshooting'],
  ['org chart', 'toTree'],
])('the first hit for "%s" is %s', async (query, expected) => {
  expect((await hitsFor(query))[0]).toBe(expected)
})

// Between them, these find sections that start with code, with a table, and with another heading.
test.each(['money in cents', 'leaderboard', 'limits', 'shape that you want', 'cookbook'])(
  'each hit for "%s" shows some text',
  async (query) => {
    await hitsFor(query)
    const lines = await tab.page.$$eval('a.result', (hits) =>
      hits.map((hit) => {
        const line = hit.querySelector('.excerpt .vp-doc > :first-child')
        return [hit.ariaLabel, line?.tagName, line?.checkVisibility() && line.innerText.length > 3]
      }),
    )
    expect(lines).toEqual(lines.map(([title]) => [title, 'P', true]))
  },
)
