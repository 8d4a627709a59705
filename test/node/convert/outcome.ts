import { expect } from 'vitest'
import en from '../../../src/messages/locales/en.js'

/** The parsed value, or the problem's key once its English message is known to have every placeholder filled. */
export function outcome(converter, text, locale = 'en-US', loaded = undefined) {
  const parsed = converter.parse(text, locale, loaded)
  if ('value' in parsed) return parsed.value
  const { key, params } = parsed.problem
  const placeholders = [...en[key].matchAll(/\{(\w+)\}/g)].map((match) => match[1])
  expect(placeholders.sort()).toEqual(['label', ...Object.keys(params ?? {})].sort())
  return key
}

export const locales =
  `en-US en-GB en-IN en-ZA de-DE de-AT de-CH fr-FR fr-CH fr-CA es-ES es-MX it-IT pt-BR pt-PT nl-NL
  fy-NL sv-SE nb-NO da-DK fi-FI pl-PL cs-CZ hu-HU bg-BG hr-HR ru-RU uk-UA el-GR tr-TR he-IL ar-EG ar-SA ar-MA fa-IR ur-PK
  hi-IN bn-BD mr-IN ne-NP my-MM th-TH vi-VN id-ID ja-JP ko-KR zh-CN zh-TW sw-KE`.split(/\s+/)
