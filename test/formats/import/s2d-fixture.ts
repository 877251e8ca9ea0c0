const columns = (widths, values) => values.map((value, i) => String(value).padStart(widths[i])).join('');

export const nodeCard = (...values) => columns([5, 2, 3, 15, 15, 15], values);
export const elementCard = (...values) => columns([5, 5, 5, 5, 5, 5], values);

export function deck(counts, cards, { geometry = 'PLNE', datum = 0, water = 9.81, model = 1, soils = [[2, 2]] } = {}) {
  const [nodes, elements, fluxes = 0] = counts;
  const header = columns(
    [5, 5, 5, 5, 5, 10, 5, 10, 5],
    [nodes, elements, soils.length, fluxes, geometry, datum, 'F', water, model],
  );
  const materials = soils.map(([k1, k2, angle = 0, first = 0.001, second = -0.3], i) =>
    columns([5, 15, 15, 15, 15, 15], [i + 1, k1, k2, angle, first, second]),
  );
  return ['A model for the tests', header, ...materials, ...cards, ''].join('\n');
}

/**
 * Unit squares from x = `left`. `at` gives a node's code and value, and `soil` a square's material, or 0 to leave it out.
 * The ends of a flux are points.
 */
export function grid(width, height, { at, soil = () => 1, left = 0, triangles = false, fluxes = [], ...rest }) {
  const number = (x, y) => 1 + (x - left) * (height + 1) + y;
  const [nodes, elements] = [[], []];
  for (let x = left; x <= left + width; x++)
    for (let y = 0; y <= height; y++) {
      const [code = 0, ...value] = at(x, y) || [];
      nodes.push(nodeCard(number(x, y), 0, code, x.toFixed(1), y.toFixed(1), ...value));
      if (x === left + width || y === height || !soil(x, y)) continue;
      const [a, b, c, d] = [number(x, y), number(x + 1, y), number(x + 1, y + 1), number(x, y + 1)];
      if (triangles) elements.push(elementCard(elements.length + 1, a, b, c, c, soil(x, y)));
      elements.push(elementCard(elements.length + 1, ...(triangles ? [a, c, d, d] : [a, b, c, d]), soil(x, y)));
    }
  const cards = fluxes.map(([from, to, rate]) => columns([5, 5, 10], [number(...from), number(...to), rate]));
  return deck([nodes.length, elements.length, cards.length], [...nodes, ...elements, ...cards], rest);
}

/** Two soils in series, 2 high: q = 2 × 6 / (2/2 + 2/1) = 4. */
export const SERIES = grid(4, 2, {
  at: (x) => (x === 0 && [1, 16]) || (x === 4 && [1, 10]),
  soil: (x) => (x < 2 ? 1 : 2),
  soils: [
    [2, 2],
    [1, 1],
  ],
});
