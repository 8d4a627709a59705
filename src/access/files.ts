// The files of a field at once, for a widget that is itself loaded on demand.
export { filesOf } from '../features/uploads/field-files.js'
