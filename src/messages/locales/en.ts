import { parsingTexts } from '../en/parsing.js'
import { ruleTexts } from '../en/rules.js'

/** The English error messages. They are built in, and this module is for reading them. */
const en = { ...ruleTexts, ...parsingTexts }

export default en
