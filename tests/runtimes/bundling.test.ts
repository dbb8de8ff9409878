import { join } from 'node:path'
import { node, run } from '../support/process.js'
import { pack, write } from '../support/tarball.js'

const app = pack().install('bun')
write(
  app,
  'mistake.js',
  "import { chunk } from 'pipefold'\ntry { console.log(chunk(0)) } catch (error) { console.log(error.message) }",
)

test.each([
  [['--production'], 'chunk: size must be a positive integer, got 0\n'],
  [['--production', '--conditions=production'], 'chunk: bad size\n'],
])('bun build %j picks the build that the docs say', (options, expected) => {
  const bundle = run(
    join(__dirname, 'node_modules/.bin/bun'),
    ['build', 'mistake.js', ...options],
    app,
  )
  expect(node(['--input-type=module', '-e', bundle])).toBe(expected)
})
