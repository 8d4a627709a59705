import { Contract } from './model.js'

export default () => Object.assign(new Contract(), { title: 'Office lease' })
