// The home page. Its table and chart come from running two of the playground's examples.
import { pathToFileURL } from 'node:url'
import { instrument } from '../playground/language/instrument.js'
import { fragmentOf } from '../playground/link.js'
import type { Result } from '../playground/report.js'
import type { Execution } from '../playground/run/execute.js'
import { fenced, pagePath, read, writePage } from './files.js'
import { REPOSITORY, withSiteLinks } from './guides.js'
import { bundle } from './playground.js'
import { withRepository } from './repository.js'

const EXAMPLES = ['1-table', '2-histogram'].map((name) =>
  read(`site/playground/examples/${name}.ts`),
)

async function resultsOfExamples(): Promise<Result[]> {
  const outfile = pagePath('../execute.mjs')
  const contents = "export { Execution } from './run/execute.js'\nexport * as data from 'data'"
  await bundle({ stdin: { contents, resolveDir: '.' }, format: 'esm', outfile })
  const runner = (await import(pathToFileURL(outfile).href)) as {
    Execution: typeof Execution
    data: object
  }
  const results: Result[] = []
  for (const code of EXAMPLES) {
    await new runner.Execution(instrument(code), (event) => {
      if ('message' in event)
        throw Error(`An example of the home page says: ${event.message.parts[0].text}`)
      if ('result' in event) results.push(event.result)
    }).start(runner.data)
  }
  return results
}

const exampleOf = (
  code: string,
  at: number,
): string => `<HomeExample :result="$frontmatter.results[${at}]"${at ? ' as-chart' : ''}>

${fenced('ts', code.slice(code.indexOf('pipe(')))}

<TryLink fragment="${fragmentOf(code)}" />
</HomeExample>`

/** The text under a heading of the README, with the site's links. */
const fromReadme = (heading: string): string =>
  withSiteLinks('README.md', read('README.md').split(`\n## ${heading}\n`)[1].split('\n## ')[0], [])

export async function writeHome(): Promise<void> {
  const [, tagline, introduction] = read('README.md').split('\n\n')
  writePage(
    'index.md',
    `---
layout: home
title: pipefold
titleTemplate: false
pageClass: home
search: false
results: ${JSON.stringify(await resultsOfExamples())}
---

# ${tagline}

${introduction}

<div class="home-actions">

[Get started](/getting-started.md) [Playground](/playground.md) [Reference](/reference/index.md)

</div>

${EXAMPLES.map(exampleOf).join('\n\n')}

<p class="note">The penguins are from Palmer Station Antarctica LTER, through vega-datasets.</p>

${withRepository(`## Install\n${fromReadme('Install').split('You can also')[0]}`, REPOSITORY)}

[About pipefold](/about.md#install) also has the way to install from git.

## Why pipefold

${fromReadme('What you get')}

It is not the smallest library of its kind. [Performance](/performance.md) has the figures, and [here is when to pick something else](/about.md#when-to-pick-something-else).

## See it in an application

<a href="./explorer/index.html" target="_self">Open the flight explorer</a>: a pivot table of 20,000 flights in React, with subtotals, a top N with "Other", and the pipefold code for each view.
`,
  )
}
