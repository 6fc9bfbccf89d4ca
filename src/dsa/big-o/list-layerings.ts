/**
 * All n! orders of the items, each as an array of its own.
 *
 * @time O(n × n!)
 * @space O(n × n!)
 */
export function listLayerings<T>(fruits: readonly T[]): T[][] {
  let orders: T[][] = [[]];
  for (const fruit of fruits) {
    const longer: T[][] = [];
    for (const order of orders) {
      for (let place = 0; place <= order.length; place++) {
        longer.push([...order.slice(0, place), fruit, ...order.slice(place)]);
      }
    }
    orders = longer;
  }
  return orders;
}
