import type { Pet } from '../../world/pets/pet';
import { TODAYS_SPOTS } from '../../world/pets/spots';
import type { Course } from '../progress/schema';
import { eventsOf } from '../protocol';
import type { StageControl } from '../stage/stage-control';

/** Those who were freed today, each at its spot. Once the spots are full, the earliest makes way. */
function todaysPets({ history }: StageControl): Pet[] {
  const freed = eventsOf(history, 'wake').filter((wake) => wake.freed);
  return freed.map(({ look }, index) => ({ look, spot: index % TODAYS_SPOTS.length })).slice(-TODAYS_SPOTS.length);
}

/** Puts everyone in the room as the log has them. */
export function fillRoom(stage: StageControl, { residents }: Course): void {
  stage.state.pets = [
    ...residents.map((look, index) => ({ look, spot: TODAYS_SPOTS.length + index })),
    ...todaysPets(stage),
  ];
}
