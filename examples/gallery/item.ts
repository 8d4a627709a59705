import { Conference } from './model.js'

export default () => Object.assign(new Conference(), { title: 'Forms in practice', venueId: 137 })
