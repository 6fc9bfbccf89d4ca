/**
 * Whether an array or a string reads the same in both directions. A string is
 * read by index, so spread it into an array first if it may hold emoji.
 *
 * @time O(1) best: the two ends differ
 * @time O(n) worst: it is a palindrome
 * @space O(1)
 */
export function isPalindrome<T>(items: ArrayLike<T>): boolean {
  let left = 0;
  let right = items.length - 1;
  while (left < right) {
    if (items[left] !== items[right]) return false;
    left++;
    right--;
  }
  return true;
}
