// The playground's page, and the scripts of its two workers.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { build, type BuildOptions } from 'esbuild'
import { dataModule } from './datasets.js'
import { pagePath, read, ROOT, writePage } from './files.js'

const PAGE = `---
title: Playground
layout: page
sidebar: false
search: false
---

<h1 class="visually-hidden">Playground</h1>

<ClientOnly>
<ThePlayground>

Ctrl+Enter runs the code, Ctrl+Space completes a name, Tab accepts it, and Ctrl+I shows the type at the cursor. On a Mac, they are ⌘Enter, Ctrl+Space and ⌘I.

Each expression on a line of its own is shown, and so is the argument of \`console.table\`. Dates are in your time zone, unless all of a column are midnight in UTC. Your last 30 drafts are kept in this browser, in the list above the editor.

The module \`data\` is from [vega-datasets](https://github.com/vega/vega-datasets): \`penguins\` from Palmer Station Antarctica LTER (CC0), Seattle's \`weather\` from NOAA (public domain), and \`countries\` from the Gapminder Foundation (CC BY 4.0). Their columns have been renamed.

</ThePlayground>
</ClientOnly>
`

/** The text of each declaration file that the editor needs, by its path there. */
function declarations(): Record<string, string> {
  const files: Record<string, string> = { '/data.d.ts': read('site/playground/data.d.ts') }
  for (const file of readdirSync(join(ROOT, 'dist/types'), { recursive: true, encoding: 'utf8' })) {
    if (file.endsWith('.d.ts') && !file.startsWith('compiler'))
      files[`/pipefold/${file.replaceAll('\\', '/')}`] = read(`dist/types/${file}`)
  }
  // The types of pipefold/fp-ts are built on those of fp-ts itself.
  const fpTs = new Set(
    Object.values(files).flatMap((text) => text.match(/(?<=from 'fp-ts\/)\w+/g) ?? []),
  )
  for (const module of fpTs) {
    const folder = module === 'HKT' ? 'fp-ts' : 'fp-ts/lib'
    const text = read(`node_modules/${folder}/${module}.d.ts`).replace(/\/\*\*[^]*?\*\//g, '')
    files[`/fp-ts/${module}.d.ts`] = text
    for (const [, other] of text.matchAll(/'\.\/(\w+)'/g)) fpTs.add(other)
  }
  const libraries = new Set(['esnext', 'webworker'])
  for (const name of libraries) {
    const text = (files[`/lib.${name}.d.ts`] = read(
      `site/node_modules/typescript/lib/lib.${name}.d.ts`,
    ))
    for (const [, needed] of text.matchAll(/<reference lib="(.*?)"/g)) libraries.add(needed)
  }
  return files
}

/** Bundles a file of the playground, with the development build of pipefold and the sample data. */
export async function bundle(options: BuildOptions): Promise<void> {
  writePage('../data.js', dataModule())
  const alias = { data: pagePath('../data.js'), pipefold: join(ROOT, 'dist/esm') }
  // Without a tsconfig of its own, esbuild would follow the site's paths to the data's declarations.
  await build({
    absWorkingDir: join(ROOT, 'site/playground'),
    bundle: true,
    alias,
    tsconfigRaw: {},
    logLevel: 'error',
    ...options,
  })
}

export async function writePlayground(): Promise<void> {
  writePage('playground.md', PAGE)
  const forBrowser = {
    minify: true,
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"development"' },
  }
  await bundle({
    ...forBrowser,
    entryPoints: ['run/worker.ts'],
    outfile: pagePath('public/playground/runner.js'),
  })
  await bundle({
    ...forBrowser,
    entryPoints: ['language/worker.ts'],
    outfile: pagePath('public/playground/language.js'),
    banner: { js: `const DECLARATIONS = ${JSON.stringify(declarations())};` },
  })
}
