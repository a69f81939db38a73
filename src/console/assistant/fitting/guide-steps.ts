import type { FittedAmplifier } from '../../../runtime/amplifier/connection';
import type { PictureName } from './drawings/Drawing';

export interface GuideStep {
  picture: PictureName;
  /** The electrodes, by their names in the record, whose lights this step should turn green. */
  lights?: string[];
}

/** The reference and ground come first, since no light can turn green without them. */
export function guideSteps({ kind, settings: { montage } }: FittedAmplifier, headset: boolean): GuideStep[] {
  const onLead = (picture: PictureName, name: string, input: string | null): GuideStep[] =>
    input === null ? [] : [{ picture, lights: [name] }];
  const pz = onLead('pz', 'Pz', montage.pz);
  const ears = montage.pz === null ? ['TP9', 'TP10'] : [];
  const worn: Record<typeof kind.wearing, GuideStep[]> = {
    leads: [{ picture: 'ground' }, { picture: 'reference', lights: ears }, ...pz],
    cap: [{ picture: 'mastoids' }, { picture: 'cap', lights: ['Pz'] }],
    headband: [{ picture: 'headband', lights: ears }, ...pz],
  };
  return [
    ...worn[kind.wearing],
    ...onLead('eog', 'EOG', montage.eog),
    ...(headset ? [{ picture: 'headset' } as const] : []),
  ];
}
