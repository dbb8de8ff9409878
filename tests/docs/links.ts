import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const slug = (heading) =>
  heading
    .replace(/^#+ |[^\w -]/g, '')
    .toLowerCase()
    .replaceAll(' ', '-')

/** The links of a page that lead to no file or heading under `folder`. */
export function brokenLinks(folder, page) {
  const read = (file) => readFileSync(join(folder, file), 'utf8')
  const prose = read(page).replace(/```[^]*?```|`.*?`/g, '')
  const broken = [...prose.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page
      if (!existsSync(join(folder, file))) return true
      return (
        anchor &&
        !read(file)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor.replace(/-1$/, ''))
      )
    },
  )
  return broken.map(([link]) => link)
}
