// What the benchmark can run. The code of each step is in page/, and of each subject in subjects/.

/** The steps of each scenario, in order. The first mounts what the others work on. */
export const SCENARIOS = {
  rows: {
    mount: 'Mount',
    state: "Set every row's state, ten times",
    props: "Set every row's prop, ten times",
    one: 'Update one row among idle ones, 1,000 times',
    unmount: 'Unmount',
  },
  contexts: {
    consumers: 'Mount context consumers',
    context: 'Change their context, ten times',
  },
  keyed: {
    'keyed-mount': 'Mount a keyed list',
    reorder: 'Reorder it, five times',
  },
  views: {
    'view-mount': 'Mount views (`hookView`, `virtual`)',
    'view-state': "Set every view's state, ten times",
    'view-args': "Set every view's argument, ten times",
  },
};

/** The steps whose geometric mean is the headline. */
export const MAIN_STEPS = ['mount', 'state', 'props', 'unmount', 'consumers', 'context'];

const SHAPE_TITLES = {
  'flat-consumers': 'Consumers directly in one `Provider`',
  'flat-views': 'Views directly in one `Provider`',
  'row-providers': 'A `Provider` in every row',
  'no-provider': 'Consumers with no provider, then a late one',
  'deep-elements': '100 chains of nested elements',
  'deep-views': '100 chains of nested views',
};

/** The awkward shapes: further scenarios, for the growth mode. */
export const SHAPES = Object.fromEntries(
  Object.entries(SHAPE_TITLES).map(([name, title]) => [
    name,
    {
      [`${name}-mount`]: `${title}: mount`,
      [`${name}-change`]: `${title}: change`,
      [`${name}-unmount`]: `${title}: unmount`,
    },
  ]),
);

const ELEMENTS = ['rows', 'contexts', 'keyed'];

export const SUBJECTS = {
  ours: { title: 'hook-element', scenarios: [...ELEMENTS, 'views', ...Object.keys(SHAPES)] },
  haunted: { title: 'Haunted', scenarios: [...ELEMENTS, 'views'] },
  pion: { title: 'pion', scenarios: [...ELEMENTS, 'views'] },
  atomico: { title: 'Atomico', scenarios: ELEMENTS },
  lit: { title: 'LitElement', scenarios: ELEMENTS },
  floor: { title: 'Floor', scenarios: ELEMENTS },
};

export const STEP_TITLES = Object.assign({}, ...Object.values({ ...SCENARIOS, ...SHAPES }));
