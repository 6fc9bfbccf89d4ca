/** Each product and quarter is drawn blank until `strassen` has worked out its own. */
export default function setup() {
  const blank: number[][] = [[]];
  const products = {
    p1: blank,
    p2: blank,
    p3: blank,
    p4: blank,
    p5: blank,
    p6: blank,
    p7: blank,
  };
  const quarters = {
    topLeft: blank,
    topRight: blank,
    bottomLeft: blank,
    bottomRight: blank,
  };
  return { ...products, ...quarters };
}
