import type { Reading } from '../../shared/model/reading.ts';
import type { Command } from '../commands/command.ts';
import { isReferred } from '../editor/actions.ts';
import { isOnScreen, showScreen } from '../shell/view.ts';
import {
  confirmAllFaithful,
  confirmGraph,
  fixGraph,
  graphAtHand,
  isBeingFixed,
  plainlyFaithful,
  rejectGraph,
  restoreGraph,
} from './actions.ts';
import { currentIndex, goToCard } from './state.ts';

const inReview = (): boolean => isOnScreen('review');

/** A key that is held down must not rule on cards that nobody has seen. */
export function onGraph(
  applies: (reading: Reading) => boolean,
  act: (reading: Reading) => unknown,
): Pick<Command, 'when' | 'run'> {
  return {
    when() {
      const reading = graphAtHand();
      return reading !== undefined && applies(reading);
    },
    run(event) {
      const reading = graphAtHand();
      return reading && !event?.repeat && act(reading);
    },
  };
}

/** In Annotate only a proposal is rejected by key: a person's own graph is deleted instead. */
function isRejectable(reading: Reading): boolean {
  return reading.state === 'proposed' || (reading.state === 'confirmed' && inReview() && !isReferred(reading));
}

export function reviewCommands(): Command[] {
  const ruling = { menu: 'Graph', group: 'Review' } as const;
  const move = (id: string, label: string, keys: string[], to: () => number): Command => {
    return { id, label, keys, group: ruling.group, when: inReview, run: () => goToCard(to()) };
  };
  return [
    {
      ...ruling,
      id: 'confirm',
      label: 'Confirm',
      keys: ['Y'],
      ...onGraph(({ state }) => state === 'proposed', confirmGraph),
    },
    {
      ...ruling,
      id: 'fix',
      label: 'Fix in Annotate',
      keys: ['F'],
      ...onGraph(({ state }) => inReview() && state !== 'rejected', fixGraph),
    },
    { ...ruling, id: 'reject', label: 'Reject', keys: ['R'], ...onGraph(isRejectable, rejectGraph) },
    {
      ...ruling,
      id: 'restore',
      label: 'Restore for review',
      keys: ['Y'],
      ...onGraph(({ state }) => state === 'rejected', restoreGraph),
    },
    {
      ...ruling,
      id: 'confirm-faithful',
      label: 'Confirm all faithful',
      keys: ['Shift+Y'],
      when: () => inReview() && plainlyFaithful().length > 0,
      run: confirmAllFaithful,
    },
    {
      id: 'back-to-review',
      group: ruling.group,
      label: 'Back to Review',
      keys: ['F'],
      ...onGraph(isBeingFixed, () => showScreen('review')),
    },
    move('next-card', 'Next card', ['ArrowDown', 'J', '.'], () => currentIndex() + 1),
    move('previous-card', 'Previous card', ['ArrowUp', 'K', ','], () => currentIndex() - 1),
    move('first-card', 'First card', ['Home'], () => 0),
    move('last-card', 'Last card', ['End'], () => Infinity),
  ];
}
