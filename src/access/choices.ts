// Tells chosen values apart as their field does, for the widgets that list many.
export { among, ChoiceMap } from '../kinds/choice/identity.js'
