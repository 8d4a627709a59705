import { features } from '../fields/features.js'
import { Merge } from './refresh/merge.js'

features.refresh = (form) => new Merge(form)
