export default function setup() {
  const flat = [...'ABCDEFGHIJKL'];
  return { flat, seats: [flat.slice(0, 4), flat.slice(4, 8), flat.slice(8)] };
}
