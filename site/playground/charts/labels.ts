// The room that text takes in a chart.

export const ROW_HEIGHT = 26
const LONGEST_LABEL = 22

export const short = (label: string): string =>
  label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label

/** About how many pixels the longest text takes. */
export const widthOf = (texts: string[]): number =>
  7.5 * Math.max(...texts.map(({ length }) => length))

export const marginFor = (labels: string[]): number => 16 + widthOf(labels.map(short))
