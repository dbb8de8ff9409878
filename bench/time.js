// Times one library in this process, and prints { size: { workload: median ms } }.
import { load } from './load.js'
import { measure } from './measure.js'

const { suite, library, sizes } = JSON.parse(process.argv[2])
const reference = await load(suite, suite === 'tables' ? 'd3-array' : 'loop')
console.log(JSON.stringify(measure(await load(suite, library), reference, sizes)))
