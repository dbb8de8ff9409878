// Real applications, built from the tarball by the newest Node.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from '../support/process.js'
import { write } from '../support/tarball.js'
import { launchChromium } from '../toolchains/browser.js'

const NODE = join(root, 'tests/runtimes/node_modules/.bin/node')
// Without CI, Next.js installs the type packages that it misses, which would hide a gap in package.json.
const SETTINGS = ['CI=true', 'NEXT_TELEMETRY_DISABLED=1', 'ASTRO_TELEMETRY_DISABLED=1']
const bin = (name) => join(__dirname, 'node_modules/.bin', name)
const documented = (file) =>
  readFileSync(`${root}/docs/compiler.md`, 'utf8').split(`\`\`\`js ${file}\n`)[1].split('```')[0]
const textIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n')

function project(name, files) {
  const folder = join(__dirname, '.cache', name)
  rmSync(folder, { recursive: true, force: true })
  for (const [file, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files }))
    write(folder, file, text)
  return folder
}

describe('Next.js with Turbopack, set up as the docs say', () => {
  const app = project('next', {
    'documented.js': documented('next.config.mjs'),
    'next.config.js': `import config from './documented.js'
      export default { ...config, turbopack: { ...config.turbopack, root: ${JSON.stringify(__dirname)} } }`,
    'app/layout.jsx':
      'export default function Layout({ children }) { return <html><head><link rel="icon" href="data:," /></head><body>{children}</body></html> }',
    'app/page.jsx': `import { aggregateBy, pipe, summing } from 'pipefold'
      import { Evens } from './evens'
      export default function Page() {
        const [row] = pipe([{ onServer: 'a', n: 2 }, { onServer: 'a', n: 3 }], aggregateBy(['onServer'], { total: summing((o) => o.n) }))
        return <main><p>{row.total}</p><Evens /></main>
      }`,
    'app/evens.tsx': `'use client'
      import { filter, flow, joining } from 'pipefold'
      import { useState } from 'react'
      const evens = flow(filter((n: number) => n % 2 === 0), joining('+'))
      export function Evens() {
        const [numbers, setNumbers] = useState<number[]>([1, 2])
        return <button onClick={() => setNumbers([1, 2, 3, 4])}>{evens(numbers)}</button>
      }`,
  })

  /** Serves the application, and gives what it shows and the scripts that a browser loads for it. */
  async function visit(command) {
    const args = [...SETTINGS, NODE, bin('next'), command, '--hostname', '127.0.0.1', '--port', '0']
    const server = spawn('env', args, {
      cwd: app,
      env: { ...process.env, NODE_ENV: undefined },
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    // Collect the output from the start, so that "Ready" cannot arrive while nothing is listening.
    let printed = ''
    server.stdout.on('data', (chunk) => (printed += chunk))
    const browser = await launchChromium()
    try {
      while (!/Ready/.test(printed)) await once(server.stdout, 'data')
      const [page, scripts] = [await browser.newPage(), []]
      page.on(
        'response',
        (response) => response.url().endsWith('.js') && scripts.push(response.text()),
      )
      await page.goto(printed.match(/http:\/\/127\.0\.0\.1:\d+/)[0], { timeout: 120_000 })
      // A click does nothing until the page has hydrated.
      for (let tries = 0; tries < 100 && (await page.textContent('main button')) === '2'; tries++) {
        await page.click('main button')
        await page.waitForTimeout(100)
      }
      return {
        shown: await page.locator('main > *').allTextContents(),
        code: (await Promise.all(scripts)).join('\n'),
      }
    } finally {
      await browser.close()
      process.kill(-server.pid)
    }
  }

  test('in production, the server and the client component are compiled, with short errors', async () => {
    run('env', [...SETTINGS, 'NODE_ENV=production', NODE, bin('next'), 'build'], app)
    const { shown, code } = await visit('start')
    expect(shown).toEqual(['5', '2+4'])
    for (const [text, name] of [
      [code, '"filter"'],
      [textIn(join(app, '.next/server'), '.js'), 'onServer'],
    ]) {
      expect([
        text.includes(name),
        text.includes(': bad '),
        text.includes('lazy iterable'),
        text.includes('must be iterable, '),
      ]).toEqual([true, true, false, false])
    }
  })

  test('in development too', async () => {
    const { shown, code } = await visit('dev')
    expect([shown, code.includes('function pipe_')]).toEqual([['5', '2+4'], true])
  })
})

test("Astro's frontmatter is compiled", () => {
  const app = project('astro', {
    'astro.config.js':
      "import { compiler } from 'pipefold/compiler'\nexport default { vite: { plugins: [compiler.vite({ report: true })] } }",
    'src/pages/index.astro':
      "---\nimport { map, pipe, summing } from 'pipefold'\nconst total: number = pipe([1, 2], map((n) => n * 2), summing())\n---\n<p>{total}</p>",
  })
  const printed = run('env', [...SETTINGS, 'NODE_ENV=production', NODE, bin('astro'), 'build'], app)
  expect(printed).toMatch(/index\.astro:\d+:\d+ compiled/)
  expect(textIn(join(app, 'dist'), '.html')).toContain('<p>6</p>')
})
