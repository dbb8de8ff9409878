// Real applications, built from the tarball by the newest Node.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from '../support/process.js'
import { launchChromium } from '../toolchains/browser.js'
import { NODE, project } from './project.js'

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

/** Builds a Next.js application whose pages are all static, and gives the HTML of its home page. */
function prerendered(name, files, config = {}) {
  const settings = JSON.stringify({ ...config, turbopack: { root: __dirname } })
  const app = project(name, { ...files, 'next.config.js': `export default ${settings}` })
  run('env', [...SETTINGS, 'NODE_ENV=production', NODE, bin('next'), 'build'], app)
  return textIn(join(app, '.next/server'), 'index.html')
}

const MISTAKE = `import { chunk } from 'pipefold'
  function mistake() { try { return String(chunk(0)) } catch (error) { return error.message } }`

test('Server Components get the production build, and pass results on as the docs say', () => {
  const html = prerendered('next-server', {
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/page.jsx': `${MISTAKE}
      import { aggregateBy, countBy, counting, map } from 'pipefold'
      import { Client } from './client'
      const rows = [{ a: 'x', b: 1 }]
      export default () => <Client message={mistake()} rows={aggregateBy(['a', 'b'], { n: counting() })(rows)}
        byPair={countBy((r) => [r.a, r.b])(rows)} byText={countBy((r) => r.a)(rows)} lazy={map((r) => r.b)(rows)}
        byDay={countBy(() => Temporal.PlainDate.from('2026-01-02'))(rows)} />`,
    'app/client.jsx': `'use client'
      export const Client = ({ message, rows, byPair, byText, byDay, lazy }) =>
        <p>{[message, rows[0].n, String(byPair.get(['x', 1])), byText.get('x'), byDay.get('2026-01-02'), ...lazy].join()}</p>`,
  })
  expect(html).toContain('<p>chunk: bad size,1,undefined,1,1,1</p>')
})

test.each([
  [{}, 'chunk: size must be'],
  [{ transpilePackages: ['pipefold'] }, 'chunk: bad size'],
])("the Pages Router's server code, with the settings %j, says %s", (config, expected) => {
  const page = `${MISTAKE}
    export const getStaticProps = () => ({ props: { message: mistake() } })
    export default function Page({ message }) { return <p>{message}</p> }`
  expect(prerendered('next-pages', { 'pages/index.jsx': page }, config)).toContain(`<p>${expected}`)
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
