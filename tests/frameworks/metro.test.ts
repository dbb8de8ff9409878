// Metro with React Native's settings, and none for pipefold.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { node, root, run } from '../support/process.js'
import { NODE, project } from './project.js'

const app = project('metro', {
  'package.json': '{}',
  'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] }",
  'main.js': `import { chunk, countBy, pipe, range, take, toArray } from 'pipefold'
    console.log(JSON.stringify(pipe(range(Infinity), take(3), countBy((n) => [n % 2]), toArray())))
    try { console.log(chunk(0)) } catch (error) { console.log(error.message) }`,
  'build.js': `const { getDefaultConfig, mergeConfig } = require('@react-native/metro-config')
    const isRelease = process.argv[2] === 'release'
    const config = mergeConfig(getDefaultConfig(__dirname), {
      watchFolders: [__dirname, ${JSON.stringify(join(__dirname, 'node_modules'))}],
      // React Native itself is not installed, so its start-up code is left out.
      serializer: { getModulesRunBeforeMainModule: () => [], getPolyfills: () => [] },
      resolver: { useWatchman: false },
      reporter: { update() {} },
      cacheStores: [],
      maxWorkers: 1,
    })
    require('metro').runBuild(config, { entry: 'main.js', out: 'out.js', platform: 'ios', dev: !isRelease, minify: isRelease })`,
})

function built(mode) {
  run(NODE, ['build.js', mode], app)
  return { printed: node(['out.js'], app), bundle: readFileSync(join(app, 'out.js')) }
}

test('a debug build has the explanations', () => {
  expect(built('debug').printed).toBe(
    '[[[0],2],[[1],1]]\nchunk: size must be a positive integer, got 0\n',
  )
})

test('a release has only the production build, of the size that the README says', () => {
  const { printed, bundle } = built('release')
  expect(printed).toBe('[[[0],2],[[1],1]]\nchunk: bad size\n')
  expect(String(bundle)).not.toContain('must be a positive integer')
  const [, stated] = readFileSync(join(root, 'README.md'), 'utf8').match(/Metro .* (\d+) kB/)
  expect(gzipSync(bundle).length / 1000).toBeLessThan(stated * 1.1)
})
