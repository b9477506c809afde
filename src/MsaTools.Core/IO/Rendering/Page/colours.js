// Which colour a cell gets, and the legend that says why. A colour is "#rrggbb", or undefined for none.
const IDENTITY_SHADES = [['#dbe6fb', 'under 50%'], ['#bdd0f7', '50%'], ['#9db8f2', '75%'], ['#7fa2ee', 'all rows']];
const OTHER_DIFFERENCE = '#f5c96b';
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
  const name = byId('colouring').value;
  if (name === 'Clustal X') return clustalRule();
  if (name === 'Identity') return identityRule;
  return code => name === 'None' ? undefined : residueFills[upper(code)];
}

// Only what differs from the reference is coloured. The span is the row's own.
function differenceRule(code, column, span) {
  if (isSame(code, state.reference.cells[column]) || column < span[0] || column > span[1]) return undefined;
  if (code === GAP) return DELETION;
  return isUnknown(code) ? UNREAD : residueFills[upper(code)] ?? OTHER_DIFFERENCE;
}

const colourRule = () => byId('differences').checked ? differenceRule : plainRule();

function showLegend() {
  const name = byId('colouring').value;
  let entries = (about.palettes[about.kind] ?? []).map(({ Web, Meaning }) => [Web, Meaning]);
  if (byId('differences').checked) {
    entries.push([DELETION, 'deleted'], isText ? [OTHER_DIFFERENCE, 'differs'] : [UNREAD, 'unknown']);
  } else if (name === 'Identity' || name === 'None') {
    entries = name === 'None' ? [] : IDENTITY_SHADES;
  }
  byId('legend').replaceChildren(...entries.flatMap(([fill, meaning]) => {
    const swatch = document.createElement('i');
    swatch.style.background = fill;
    return [swatch, meaning];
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
