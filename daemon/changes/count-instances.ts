export function countInstances(count: number): string {
  return count === 1 ? "1 instance" : `${count} instances`;
}
