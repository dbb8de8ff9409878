// jest's Node environment with an ordinary global object. In jest's own, each read of a global such
// as `Map` goes through a proxy, which makes the library and TypeScript run several times slower.
const vm = require('node:vm')
const { TestEnvironment } = require('jest-environment-node')

module.exports = class extends TestEnvironment {
  constructor(...args) {
    // jest has no option for this, so the function that it calls is replaced for a moment.
    const { createContext } = vm
    vm.createContext = () => createContext(vm.constants?.DONT_CONTEXTIFY)
    try {
      super(...args)
    } finally {
      vm.createContext = createContext
    }
  }
}
