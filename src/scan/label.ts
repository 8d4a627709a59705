/** `firstName`, `first_name` and `FIRST_NAME` give "First name"; `homeURL` gives "Home URL". */
export function labelFromName(name: string): string {
  const words = name
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .replace(/(\p{Ll})(\d)/gu, '$1 $2')
    .split(/[\s_-]+/)
    .filter(Boolean)
  const shouted = name === name.toUpperCase() && (words.length > 1 || name.length > 3)
  const text = words
    .map((word) => (!shouted && /^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase()))
    .join(' ')
  return text.charAt(0).toUpperCase() + text.slice(1)
}
