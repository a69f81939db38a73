import { ACT_MS, type ActName, type Look, type Pet } from '../../world/pets/pet';
import { TODAYS_SPOTS } from '../../world/pets/spots';
import type { Script, StageControl } from '../stage/stage-control';
import { wakesIn } from '../progress/course';
import type { Course } from '../progress/schema';

export const isSameLook = (one: Look, other: Look): boolean =>
  one.name === other.name && one.hat === other.hat && !one.golden === !other.golden;

/** Those who were freed today, each at its spot. Once the spots are full, the earliest makes way. */
function todaysPets({ history }: StageControl): Pet[] {
  const freed = wakesIn(history).filter((wake) => wake.freed);
  return freed.map(({ look }, index) => ({ look, spot: index % TODAYS_SPOTS.length })).slice(-TODAYS_SPOTS.length);
}

/** Puts everyone in the room as the log has them. */
export function fillRoom(stage: StageControl, { residents }: Course): void {
  stage.state.pets = [
    ...residents.map((look, index) => ({ look, spot: TODAYS_SPOTS.length + index })),
    ...todaysPets(stage),
  ];
}

export function begin({ state }: StageControl, pet: Pet, name: ActName, thing?: Look): void {
  pet.act = { name, startMs: Math.round(state.time), thing };
}

export function* act(stage: StageControl, pet: Pet, name: ActName, thing?: Look): Script {
  begin(stage, pet, name, thing);
  yield* stage.wait(ACT_MS[name]);
}
