import { OURS, SIZES, WORKLOADS } from './plan.js'
import { lead } from './report.js'

const [LEFT, TOP, PANEL, ROW, BAR] = [170, 92, 240, 32, 12]
const WAYS = [
  ['without the compiler', '#9aa7bd'],
  ['with the compiler', '#2b6fd9'],
]

const text = (x, y, anchor, content) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`
const rect = (x, y, width, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${BAR}" fill="${fill}"/>`

function bar(middle, y, ratio, fill) {
  const length = Math.round(Math.log2(Math.max(ratio, 0.16)) * 36)
  const label = text(
    middle + (ratio < 1 ? 5 : -5),
    y + 10,
    ratio < 1 ? 'start' : 'end',
    `${ratio.toFixed(1)}×`,
  )
  return rect(middle + Math.min(length, 0), y, Math.abs(length), fill) + label
}

/** An SVG with a panel for each size, and two bars for each workload on a log scale around 1×. */
export function chart(speed) {
  const workloads = Object.keys(WORKLOADS)
  const [width, height] = [LEFT + PANEL * SIZES.length + 20, TOP + ROW * workloads.length + 8]
  const parts = [
    text(
      12,
      24,
      'start',
      'Speed in Node against the fastest comparable library on each job. Right of the line is faster; the scale is logarithmic.',
    ),
    ...WAYS.map(
      ([label, fill], at) =>
        rect(12 + at * 170, 38, BAR, fill) + text(30 + at * 170, 48, 'start', label),
    ),
    ...workloads.map((workload, row) =>
      text(LEFT - 8, TOP + row * ROW + 16, 'end', WORKLOADS[workload]),
    ),
  ]
  SIZES.forEach((size, column) => {
    const middle = LEFT + PANEL * (column + 0.4)
    parts.push(text(middle, TOP - 14, 'middle', `${size.toLocaleString('en-US')} rows`))
    workloads.forEach((workload, row) =>
      OURS.forEach((ours, at) =>
        parts.push(
          bar(
            middle,
            TOP + row * ROW + at * (BAR + 1),
            lead(speed, ours, size, workload),
            WAYS[at][1],
          ),
        ),
      ),
    )
    parts.push(`<path d="M${middle} ${TOP - 6}V${height - 8}" stroke="#555"/>`)
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#222">\n<rect width="100%" height="100%" fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`
}
