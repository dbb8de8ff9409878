// The types of the playground's `data` module. generate/datasets.ts makes its contents.

export interface Penguin {
  species: string
  island: string
  sex: 'female' | 'male' | null
  /** In grams. */
  mass: number | null
  /** In millimetres. */
  flipper: number | null
}

export interface Day {
  /** Midnight in UTC. */
  date: Date
  kind: 'drizzle' | 'fog' | 'rain' | 'snow' | 'sun'
  /** In millimetres. */
  rain: number
  /** In degrees Celsius. */
  high: number
  low: number
}

export interface CountryYear {
  country: string
  year: number
  population: number
  lifeExpectancy: number
}

/** 344 penguins of the Palmer Archipelago. */
export const penguins: Penguin[]
/** Each day in Seattle from 2012 to 2015. */
export const weather: Day[]
/** Countries, every five years from 1955 to 2005. */
export const countries: CountryYear[]
