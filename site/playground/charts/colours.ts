// The site's own colours, which follow light and dark.

export const FILL = 'var(--vp-c-brand-2)'
export const NEGATIVE_FILL = 'var(--vp-c-red-2)'
