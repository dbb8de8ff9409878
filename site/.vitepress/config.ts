import { join } from 'node:path'
import { defineConfig, type MarkdownRenderer, type Plugin } from 'vitepress'
import { PAGES, read, ROOT } from '../generate/files.js'
import { GUIDES, pageOf, SECTIONS, titleOf, writeGuides } from '../generate/guides.js'
import { writePages } from '../generate/pages.js'
import { FUNCTIONS, GROUPS } from '../generate/reference.js'
import { fragmentOf } from '../playground/link.js'
import { search } from './search.js'
import { addSearchLines } from './searchLines.js'
import { addTypeLinks, signatureColours } from './typeLinks.js'

await writePages()

/** The anchor that GitHub gives a heading, so that one link works in both places. */
const slugify = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

/** Puts a link to the playground under each example that needs only pipefold, and no page. */
function addTryLinks(markdown: MarkdownRenderer): void {
  const renderFence = markdown.renderer.rules.fence!
  markdown.renderer.rules.fence = (tokens, at, ...rest) => {
    const { info, content } = tokens[at]
    const imports = [...content.matchAll(/\bfrom '(.*)'$/gm)].map(([, name]) => name)
    const canRun =
      info === 'ts' &&
      imports.length &&
      !content.includes('document.') &&
      imports.every((name) => /^pipefold(\/async|\/fp-ts)?$/.test(name))
    return (
      renderFence(tokens, at, ...rest) +
      (canRun ? `<TryLink fragment="${fragmentOf(content)}" />\n` : '')
    )
  }
}

/** While the site is served, a changed guide is copied again. */
const followGuides: Plugin = {
  name: 'follow-guides',
  configureServer({ watcher }) {
    const paths = GUIDES.map((file) => join(ROOT, file))
    watcher.add(paths).on('change', (path) => paths.includes(path) && writeGuides(FUNCTIONS))
  },
}

export default defineConfig({
  title: 'pipefold',
  description: JSON.parse(read('package.json')).description,
  base: process.env.SITE_BASE || '/',
  srcDir: PAGES,
  outDir: 'dist',
  cacheDir: '.cache/vitepress',
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}favicon.svg` }]],
  markdown: {
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    anchor: { slugify },
    codeTransformers: signatureColours,
    attrs: { disable: true },
    config: (markdown) => markdown.use(addTryLinks).use(addTypeLinks).use(addSearchLines),
  },
  vite: { plugins: [followGuides], build: { chunkSizeWarningLimit: 1000 } },
  themeConfig: {
    logo: '/favicon.svg',
    nav: [
      { text: 'Guide', link: '/getting-started' },
      { text: 'Cookbook', link: '/cookbook' },
      { text: 'Reference', link: '/reference/which-function', activeMatch: '/reference/' },
      { text: 'Playground', link: '/playground' },
      // It is an application of its own, so the browser must load it, and not the site's router.
      { text: 'Explorer', link: '/explorer/index.html', target: '_self' },
    ],
    sidebar: {
      '/reference/': [
        { text: 'Which function do I need?', link: '/reference/which-function' },
        { text: 'All functions', link: '/reference/' },
        ...GROUPS.map(({ title, members }) => ({
          text: title,
          collapsed: true,
          items: members.map(({ name }) => ({ text: name, link: `/reference/${name}` })),
        })),
        { text: 'Types', link: '/reference/types' },
      ],
      '/': Object.entries(SECTIONS).map(([text, files]) => ({
        text,
        items: files.map((file) => ({ text: titleOf(file), link: `/${pageOf(file)}` })),
      })),
    },
    outline: [2, 3],
    search: { provider: 'local', options: search },
  },
})
