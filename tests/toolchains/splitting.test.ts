// The flat files are for Node alone: a bundler must be able to put each function where it is used.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { node } from '../support/process.js'
import { withServer } from '../support/server.js'
import { pack, write } from '../support/tarball.js'
import { launchChromium } from './browser.js'
import { linkedProject } from './projects.js'

const app = linkedProject(pack().install, 'routes', ['vite', 'webpack'])
const installed = join(app, 'node_modules/pipefold')

write(
  app,
  'main.js',
  `import { groupBy, pipe } from 'pipefold'
  console.log(pipe([1, 2], groupBy(String)).size)
  import('./report.js').then(({ table }) => console.log(table.rows.length))`,
)
write(
  app,
  'report.js',
  `import { counting, pivotTable } from 'pipefold'
  export const table = pivotTable({ rows: [String] }, counting())([1, 2, 3])`,
)

const vite = (options) => `import { build } from 'vite'
  await build({ configFile: false, logLevel: 'error', ssr: { noExternal: true },
    build: { ...${JSON.stringify(options)}, modulePreload: false, minify: true, outDir: 'out', rollupOptions: { input: 'main.js', output: { entryFileNames: 'main.js', chunkFileNames: 'lazy-[name].js' } } } })`
const webpack = (target) => `import webpack from 'webpack'
  webpack({ mode: 'production', target: '${target}', entry: './main.js', output: { path: process.cwd() + '/out', clean: true } },
    (error, stats) => { if (error || stats.hasErrors()) throw error ?? Error(stats.toString()) })`

test.each([
  ['Vite', vite({})],
  ['Vite for a server', vite({ ssr: true })],
  ['webpack', webpack('web')],
  ['webpack for a server', webpack('node')],
])('in %s, a lazy route keeps pivotTable to itself', (_, script) => {
  node([write(app, 'build.js', `process.env.NODE_ENV = 'production'\n${script}`)], app)
  const having = (name) =>
    readdirSync(join(app, 'out')).filter((file) =>
      new RegExp(`["'\`]${name}["'\`]`).test(readFileSync(join(app, 'out', file), 'utf8')),
    )
  expect(having('groupBy')).toEqual(['main.js'])
  expect(having('pivotTable')).toEqual([expect.not.stringMatching(/^main/)])
})

test.each(['dist', 'dist/production'])(
  'a bundler that is given the flat files of %s shakes them as well',
  (folder) => {
    const [modules, flat] = ['esm', 'node'].map((format) => {
      const contents = `export { pipe, filter, groupBy } from './${folder}/${format}/index.js'`
      const stdin = { contents, resolveDir: installed }
      return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false })
        .outputFiles[0].text.length
    })
    expect(flat / modules).toBeLessThan(1.01)
  },
)

test('a page with no build step makes one request for the script file', async () => {
  const { unpkg, jsdelivr } = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'))
  expect(jsdelivr).toBe(unpkg)
  const html = `<link rel="icon" href="data:,"><script type="module">
    import { collect, mapAsync, pipe, range, summing } from '${unpkg}'
    document.body.innerHTML = '<p>' + await pipe(range(4), mapAsync(async (n) => n * 2), collect(summing()))
    </script>`
  const requests = []
  function serve({ url }, response) {
    requests.push(url)
    response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript')
    response.end(url === '/' ? html : readFileSync(join(installed, url)))
  }
  const browser = await launchChromium()
  try {
    await withServer(serve, async (address) => {
      const page = await browser.newPage()
      await page.goto(address)
      expect(await page.textContent('p')).toBe('12')
    })
  } finally {
    await browser.close()
  }
  expect(requests).toEqual(['/', '/dist/pipefold.min.js'])
})
