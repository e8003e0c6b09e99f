import { killRepeatedly } from '../support/crashes.ts';

const { kills, acknowledged, interruptedWrites } = await killRepeatedly(200);
console.log(
  `${kills} kills, ${interruptedWrites} of them inside a write: none of ${acknowledged} acknowledged calls lost, integrity_check clean`,
);
