export interface Seed {
  name: string;
  note: string;
  /** The first and the last month for sowing, counted from 1. */
  months: [from: number, to: number];
}

export const SEEDS: Seed[] = [
  { name: 'Basil', note: 'Wants a warm windowsill.', months: [3, 6] },
  { name: 'Beetroot', note: 'One seed gives several plants.', months: [4, 7] },
  { name: 'Broad bean', note: 'Stands a late frost.', months: [2, 4] },
  { name: 'Carrot', note: 'Slow to come up, so keep it damp.', months: [3, 7] },
  { name: 'Kale', note: 'Sweeter after the first cold night.', months: [4, 6] },
  { name: 'Radish', note: 'Ready in a month.', months: [3, 9] },
  { name: 'Pole bean', note: 'Needs a pole to climb.', months: [5, 7] },
  { name: 'Spinach', note: 'Bolts in the heat.', months: [8, 10] },
];
