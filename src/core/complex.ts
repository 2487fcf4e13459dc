/** A complex scalar. */
export interface Complex {
  re: number;
  im: number;
}

/** Between these bounds, squares and products neither overflow nor underflow. */
export const SMALL = 2 ** -500, LARGE = 2 ** 500;

/** |re + im·i|, with no needless overflow or underflow. */
export function modulus(re: number, im: number): number {
  const size = Math.abs(re) + Math.abs(im);
  if (size > SMALL && size < LARGE) return Math.sqrt(re * re + im * im);
  const scale = size < 1 ? 2 ** 600 : 2 ** -600, x = re * scale, y = im * scale; // Math.hypot differs from host to host
  return Math.sqrt(x * x + y * y) / scale;
}

/** The power of two that moves a number away from the end of the exponent range where it lies. */
function rescuingFactor(re: number, im: number): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  return size >= 2 ** 1022 ? 0.25 : size <= 2 ** -968 ? 2 ** 107 : 1;
}

/** (a + bi) / (c + di) by the method of Baudin and Smith, "A robust complex division in Scilab". */
export function divideExtremes(a: number, b: number, c: number, d: number): Complex {
  if (Math.abs(d) > Math.abs(c)) return divideExtremes(b, -a, d, -c);
  const top = rescuingFactor(a, b), bottom = rescuingFactor(c, d);
  const ratio = d / c, denominator = c * bottom + d * bottom * ratio;
  const part = (p: number, q: number): number => {
    if (ratio === 0) return (p + d * bottom * (q / (c * bottom))) / denominator;
    return q * ratio !== 0 ? (p + q * ratio) / denominator : p / denominator + (q / denominator) * ratio;
  };
  return { re: part(a * top, b * top) * (bottom / top), im: part(b * top, -a * top) * (bottom / top) };
}
