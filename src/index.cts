// What `require("ccfsim")` loads. Jest runs it in a sandbox that cannot load ES modules and whose timers may be fake,
// so it asks Node's own loader for the library. The host's sockets and time-outs then run on the real clock.
import vm = require("node:vm");

const realProcess: NodeJS.Process = vm.runInThisContext("process");
const library: unknown = realProcess.getBuiltinModule("node:module").createRequire(__filename)("./index.js");

export = library;
