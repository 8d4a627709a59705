// The entry point `fieldwright/kinds/own`: the `kind` of `defineWidget`.
import '../../src/kinds/own.js'
