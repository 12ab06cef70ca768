import { CONTENDERS, isAttune } from './contenders.js';

const WIDTH = 560;
const LABELS = 120;
const LONGEST_BAR = 360;
const LINE = 24;

// The chart brings its own background, since a page's theme need not be the system's.
const STYLE = `
  text { font: 14px system-ui, sans-serif; fill: #1f2430 }
  .title { font-weight: 600 } .paper { fill: #fff } .peer { fill: #8b93a3 } .own { fill: #4f46e5 }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6e8ee } .paper { fill: #171a21 } .peer { fill: #737c8e } .own { fill: #9c96ff }
  }`;

function panel(title, ratioOf, top) {
  const bars = Object.keys(CONTENDERS)
    .map((name) => ({ name, ratio: ratioOf(name) }))
    .filter(({ ratio }) => !Number.isNaN(ratio))
    .sort((a, b) => a.ratio - b.ratio);
  const shapes = bars.map(({ name, ratio }, index) => {
    const y = top + (index + 1) * LINE;
    const width = Math.round((ratio / bars.at(-1).ratio) * LONGEST_BAR);
    return `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${CONTENDERS[name].title}</text>
<rect class="${isAttune(name) ? 'own' : 'peer'}" x="${LABELS}" y="${y - 13}" width="${width}" height="16" rx="2"/>
<text x="${LABELS + width + 8}" y="${y}">${ratio.toFixed(2)}×</text>`;
  });
  const heading = `<text class="title" x="16" y="${top}">${title}</text>`;
  return { svg: [heading, ...shapes].join('\n'), bottom: top + (bars.length + 1) * LINE };
}

/** An SVG bar chart of the headline ratios. */
export function chartOf(results) {
  const againstHand = (caseName, measure) => (name) => results.ratio(name, caseName, measure);
  const panels = {
    'A shop on a phone: largest paint (less is better)': againstHand('shop', 'paint'),
    'A shop on a phone: until a click works': againstHand('shop', 'click'),
    'First visit on a phone, 20 widgets': againstHand('phone', 'total'),
    'First visit, 2,000 widgets': againstHand('first-widgets', 'total'),
    'Keyed table, warm': (name) => results.tableMean(name, 'total'),
  };
  let height = 12;
  const drawn = Object.entries(panels).map(([title, ratioOf]) => {
    const { svg, bottom } = panel(title, ratioOf, height + 18);
    height = bottom;
    return svg;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
<title>The time that each library takes, against hand-written code</title>
<style>${STYLE}
</style>
<rect class="paper" width="${WIDTH}" height="${height}" rx="8"/>
${drawn.join('\n')}
</svg>
`;
}
