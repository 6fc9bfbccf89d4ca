export function groupDigits(n: number): string {
  // This is right for some numbers. Which ones?
  return String(n);
}
