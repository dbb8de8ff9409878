// The fills are the site's own colours, which follow light and dark.

export const FILL = 'var(--vp-c-brand-2)'
export const NEGATIVE_FILL = 'var(--vp-c-red-2)'

/** They stand out from both backgrounds. There is one for each of `MOST_NAMED_LINES`. */
export const LINE_COLOURS = [
  '#4c72e0',
  '#e07b1a',
  '#2a9d6f',
  '#d9485f',
  '#9b63d9',
  '#1fa3c4',
  '#a0764f',
  '#d965b8',
  '#8a9a1f',
  '#858c99',
]
