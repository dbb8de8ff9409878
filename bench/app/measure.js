// Bundles the application for production, with and without the compiler. fp-ts itself is left out.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { compiler } from '../../dist/esm/compiler/index.js'
import { assertSameResult } from '../check.js'
import { makeInput } from '../data.js'
import { gzipped, root } from '../minify.js'

const jobsIn = (folder) =>
  readdirSync(`${import.meta.dirname}/${folder}`).map((file) => file.replace('.js', ''))
const JOBS = jobsIn('jobs')
/** Each of these has a step with no template. */
const REPORTS = jobsIn('reports')

/** This folder is in a package of its own, from which `pipefold` would not be found. */
const fromRoot = {
  name: 'from-root',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^pipefold/ }, ({ path, kind, resolveDir }) =>
      resolveDir === root.slice(0, -1)
        ? undefined
        : bundler.resolve(path, { kind, resolveDir: root }),
    ),
}

async function bundle(contents, plugins = []) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    ...{
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2020',
      write: false,
      metafile: true,
    },
    conditions: ['production'],
    external: ['fp-ts'],
    plugins: [fromRoot, ...plugins],
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  // Every run-time operator and collector is made by one of these two modules.
  const hasRunTime = inputs.some(
    ([path, { bytesInOutput }]) => bytesInOutput && /(makeOperator|folding)\.js$/.test(path),
  )
  return { code: outputFiles[0].text, hasRunTime }
}

const entryOf = (jobs) =>
  jobs
    .map(
      (job) =>
        `export { default as ${job} } from './${REPORTS.includes(job) ? 'reports' : 'jobs'}/${job}.js'`,
    )
    .join('\n')

async function resultsOf(name, code, names) {
  const file = `${root}/.cache/app-${name}.js`
  mkdirSync(`${root}/.cache`, { recursive: true })
  writeFileSync(file, code)
  const [jobs, { orders, customers }] = [await import(pathToFileURL(file)), makeInput(500)]
  return names.map((job) => jobs[job](orders, customers))
}

async function checkAgreement(bundles, jobs) {
  let expected
  for (const [name, { code }] of Object.entries(bundles)) {
    const results = await resultsOf(`${name}-${jobs.length}`, code, jobs)
    expected ??= results
    jobs.forEach((job, at) => assertSameResult([results[at]], [expected[at]], `${job}, ${name}`))
  }
}

/** The sizes, and the jobs that still need the run time. It checks that all the bundles give the same results. */
export async function measureApp({ withRemeda = false } = {}) {
  const plugins = [compiler.esbuild()]
  const left = []
  for (const job of JOBS) if ((await bundle(entryOf([job]), plugins)).hasRunTime) left.push(job)
  const whole = JOBS.filter((job) => !left.includes(job))
  const bundles = {
    plain: await bundle(entryOf(JOBS)),
    compiled: await bundle(entryOf(JOBS), plugins),
    ...(withRemeda && { remeda: await bundle("export * from './remeda.js'") }),
  }
  await checkAgreement(bundles, JOBS)
  const all = [...JOBS, ...REPORTS]
  const bothWays = async (jobs) => ({
    plain: await bundle(entryOf(jobs)),
    compiled: await bundle(entryOf(jobs), plugins),
  })
  const withReports = await bothWays(all)
  await checkAgreement(withReports, all)
  const sizesOf = (all) =>
    Object.fromEntries(Object.entries(all).map(([name, { code }]) => [name, gzipped(code)]))
  return {
    jobs: JOBS.length,
    reports: REPORTS.length,
    left,
    sizesOfReports: sizesOf(await bothWays(REPORTS)),
    sizesWithReports: sizesOf(withReports),
    sizes: sizesOf(bundles),
    sizesOfWhole: sizesOf({
      ...(await bothWays(whole)),
      ...(withRemeda && { remeda: await bundle(`export { ${whole} } from './remeda.js'`) }),
    }),
  }
}
