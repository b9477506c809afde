// Which colour a cell gets, and the legend that says why. A colour is "#rrggbb", or undefined for none.
const IDENTITY_SHADES = [['#dbe6fb', 'under 50%'], ['#bdd0f7', '50%'], ['#9db8f2', '75%'], ['#7fa2ee', 'all rows']];
const OTHER_DIFFERENCE = '#c9b38f';
const DELETION = '#79838e';
const UNREAD = '#d5dae0';

function fillsOf(palette) {
  const fills = [];
  for (const { Letters, Web } of palette) {
    for (const symbol of Letters) fills[symbol.charCodeAt()] = Web;
  }
  return fills;
}

const residueFills = isText ? [] : fillsOf(about.palettes[about.kind]);

function clustalRule() {
  const C = 'C'.charCodeAt();
  const hydrophobic = about.palettes.Protein[0].Web;
  return (code, column) => {
    const conserved = about.conserved[column];
    if (upper(code) === C && conserved.includes('c')) return hydrophobic;
    return code > 0 && conserved.includes(String.fromCharCode(upper(code))) ? residueFills[upper(code)] : undefined;
  };
}

function identityRule(code, column) {
  const shade = Math.max(0, Math.floor(conservation[column] * IDENTITY_SHADES.length) - 1);
  return code !== GAP && isSame(code, consensus[column]) ? IDENTITY_SHADES[shade][0] : undefined;
}

function plainRule() {
  const name = state.colouring;
  if (name === 'Clustal X') return clustalRule();
  if (name === 'Identity') return identityRule;
  return code => name === 'None' ? undefined : residueFills[upper(code)];
}

// Only what differs from the reference is coloured, and only where both were read. The span is the row's own.
function differenceRule() {
  const plain = plainRule();
  const { cells, span: [first, last] } = shown.reference;
  return (code, column, span) => {
    if (isSame(code, cells[column]) || column < Math.max(first, span[0]) || column > Math.min(last, span[1])) return undefined;
    if (code === GAP) return DELETION;
    return isUnknown(code) ? UNREAD : plain(code, column) ?? OTHER_DIFFERENCE;
  };
}

const colourRule = () => state.differences && state.colouring !== 'None' ? differenceRule() : plainRule();

function showLegend() {
  const residues = (about.palettes[about.kind] ?? []).map(({ Web, Meaning }) => [Web, Meaning]);
  const entries = [...{ Identity: IDENTITY_SHADES, None: [] }[state.colouring] ?? residues];
  if (state.differences && state.colouring !== 'None') {
    entries.push([OTHER_DIFFERENCE, 'other difference'], [DELETION, 'deleted'], ...isText ? [] : [[UNREAD, 'unknown']]);
  }
  if (findings.length > 0) entries.push([theme.finding, 'finding']);
  if (unsettled.length > 0) entries.push([theme.unsettled, 'unsettled']);
  byId('legend').replaceChildren(...entries.map(([fill, meaning]) => {
    const [entry, swatch] = ['span', 'i'].map(tag => document.createElement(tag));
    swatch.style.background = fill;
    entry.append(swatch, meaning);
    return entry;
  }));
}

// As the four bytes of a pixel.
const pixels = new Map([[undefined, 0]]);
function pixelOf(fill) {
  if (!pixels.has(fill)) {
    const bytes = [1, 3, 5].map(at => parseInt(fill.slice(at, at + 2), 16));
    pixels.set(fill, new Uint32Array(Uint8Array.of(...bytes, 255).buffer)[0]);
  }
  return pixels.get(fill);
}
