// Records a release for the compatibility suite, which then needs no git history:
//   npm run record-release -- [commit]
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

import { exportsOf } from './exports.js'

const root = fileURLToPath(new URL('..', import.meta.url))
const commit = process.argv[2] ?? 'HEAD'
const checkout = mkdtempSync(join(tmpdir(), 'pipefold-release-'))
const read = (file) => readFileSync(join(checkout, file), 'utf8')

/** The types that each entry exports, which a bundle cannot show. */
function exportedTypes(manifest) {
  const entries = Object.keys(manifest.exports).filter((path) => !/json|internal|loader/.test(path))
  const typesOf = (entry) =>
    exportsOf(entry, checkout).flatMap(({ name, isType }) => (isType ? name : []))
  return Object.fromEntries(
    entries.map((path) => path.replace('.', 'pipefold')).map((entry) => [entry, typesOf(entry)]),
  )
}

try {
  const archive = execFileSync(
    'git',
    ['archive', commit, 'package.json', 'tsconfig.json', 'src', 'tests/types'],
    {
      cwd: root,
      maxBuffer: 1e8,
    },
  )
  execFileSync('tar', ['-x', '-C', checkout], { input: archive })
  const manifest = JSON.parse(read('package.json'))
  const folder = join(root, 'tests/compat/releases', manifest.version)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })

  buildSync({
    stdin: {
      contents: `export * as P from './index'; export * as A from './async'; export * as F from './fp-ts'`,
      resolveDir: join(checkout, 'src'),
    },
    bundle: true,
    minify: true,
    format: 'cjs',
    target: 'es2020',
    banner: { js: `// pipefold ${manifest.version}, written by npm run record-release.` },
    outfile: join(folder, 'bundle.cjs'),
  })
  cpSync(join(checkout, 'tests/types'), join(folder, 'types'), {
    recursive: true,
    filter: (path) => !/compilers|\.test\.ts$|\.json$|\.mjs$/.test(path),
  })
  const reexports = Object.entries(exportedTypes(manifest)).map(
    ([entry, names]) => `export type { ${names.join(', ')} } from '${entry}'\n`,
  )
  writeFileSync(join(folder, 'types/exports.check.ts'), reexports.join(''))
  console.log(`Recorded ${manifest.version} from ${commit}`)
} finally {
  rmSync(checkout, { recursive: true })
}
