import { SIZES, WORKLOADS } from './plan.js'
import { lead } from './report.js'

const [LEFT, TOP, PANEL, ROW] = [170, 70, 190, 24]

/** An SVG with a panel for each size, and a bar for each workload on a log scale around 1×. */
export function chart(speed) {
  const workloads = Object.keys(WORKLOADS)
  const [width, height] = [LEFT + PANEL * SIZES.length, TOP + ROW * workloads.length + 12]
  const text = (x, y, anchor, content) =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`
  const parts = [
    text(
      12,
      24,
      'start',
      "pipefold's speed against the fastest pipe-style peer. Right of the line is faster; the scale is logarithmic.",
    ),
  ]
  workloads.forEach((workload, row) =>
    parts.push(text(LEFT - 8, TOP + row * ROW + 13, 'end', WORKLOADS[workload])),
  )
  SIZES.forEach((size, column) => {
    const middle = LEFT + PANEL * (column + 0.5)
    parts.push(text(middle, TOP - 14, 'middle', `${size.toLocaleString('en-US')} rows`))
    workloads.forEach((workload, row) => {
      const { ratio } = lead(speed, size, workload)
      const length = Math.round(Math.log2(ratio) * 38)
      const y = TOP + row * ROW
      parts.push(
        `<rect x="${middle + Math.min(length, 0)}" y="${y}" width="${Math.abs(length)}" height="17" fill="${ratio < 1 ? '#d9772b' : '#2b6fd9'}"/>`,
      )
      parts.push(
        text(
          middle + (ratio < 1 ? 5 : -5),
          y + 13,
          ratio < 1 ? 'start' : 'end',
          `${ratio.toFixed(2)}×`,
        ),
      )
    })
    parts.push(`<path d="M${middle} ${TOP - 6}V${height - 12}" stroke="#555"/>`)
  })
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#222">\n<rect width="100%" height="100%" fill="#fff"/>\n${parts.join('\n')}\n</svg>\n`
}
