/** A typed decimal number, which may have a true minus sign. Anything else is NaN: `1,5` could mean two things. */
export function readNumber(text: string): number {
  const plain = text.trim().replaceAll("−", "-");
  const value = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}
