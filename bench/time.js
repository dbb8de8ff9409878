// Times one library in this process, and prints { size: { workload: median ms } }.
import { measure } from './measure.js'

const { suite, library, sizes } = JSON.parse(process.argv[2])
const load = async (name) => (await import(`./${suite}/${name}.js`)).default
const reference = await load(suite === 'tables' ? 'd3-array' : 'loop')
console.log(JSON.stringify(measure(await load(library), reference, sizes)))
