import type { FileOptions } from '../../decorators/options.js'
import type { Problem } from './text-converter.js'

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte']

/** A number of bytes, for reading. */
export function fileSize(bytes: number, locale: string): string {
  const power = Math.min(Math.floor(Math.log10(bytes || 1) / 3), UNITS.length - 1)
  const style = { style: 'unit', unit: UNITS[power], unitDisplay: power ? 'short' : 'long' } as const
  return (bytes / 1000 ** power).toLocaleString(locale, { ...style, maximumFractionDigits: 1 })
}

/** Why a file is refused. A browser treats `accept` as a hint, and lets any file be picked or dropped. */
export function fileProblem(
  file: File,
  { accept, maxSize }: FileOptions,
  locale: string,
): Problem | undefined {
  const { name, type, size } = file
  const fits = (pattern: string) =>
    pattern.startsWith('.')
      ? name.toLowerCase().endsWith(pattern)
      : [type, type.replace(/\/.*/, '/*'), '*/*'].includes(pattern)
  if (
    accept &&
    !accept
      .toLowerCase()
      .match(/[^\s,]+/g)
      ?.some(fits)
  )
    return { key: 'fileType', params: { name, accept } }
  if (maxSize !== undefined && size > maxSize)
    return { key: 'fileSize', params: { name, size: fileSize(maxSize, locale) } }
}
