const FORMS: readonly (readonly [RegExp, string])[] = [
  [/^[-+]?0[0-7_]+$/, "an octal number"],
  [/^[-+]?0x[\da-fA-F_]+$/, "a hexadecimal number"],
  [/^[-+]?0b[01_]+$/, "a binary number"],
  [/^[-+]?[1-9][\d_]*(?::[0-5]?\d)+$|^[-+]?\d[\d_]*(?::[0-5]?\d)+\.\d*$/, "a number in base 60"],
  [/^[-+]?(?:\d+\.?\d*|\.\d+)[eE][-+]?\d+$/, "a number with an exponent"],
  [/^[-+]?\d*\.\d+0$/, "a number, without its last zeros"],
  [/^[-+]?[1-9]\d*_[\d_]*(?:\.[\d_]*)?$/, "a number, without its underscores"],
  [/^\+[1-9]\d*$/, "a number, without its plus sign"],
];

/** Why an unquoted YAML value may not mean what it seems to. It does not quote the value, which may be a secret. */
export function misreadNumber(value: string): string | undefined {
  if (value.length > 64 || !/^[-+.\d]/.test(value)) return undefined;
  if (/^-?\d+,\d\d?$/.test(value)) {
    return "has a comma, so it is text or a list, not a number. Write a point for a fraction, or quote it.";
  }
  const form = FORMS.find(([pattern]) => pattern.test(value))?.[1];
  return form && `is kept as typed, but Spring Boot would read it as ${form}. Quote it, or write the number plainly.`;
}
