import { Department, Office } from './model.js'

function department(name: string, city: string, desks: number, parent: Department | null = null) {
  const office = Object.assign(new Office(), { city, desks })
  return Object.assign(new Department(), { name, office, parent })
}

export default () => department('Design', 'Lisbon', 12, department('Product', 'Porto', 40))
