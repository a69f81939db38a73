import { Group, Stack, Text, ThemeIcon } from '@mantine/core';
import type { ReactNode } from 'react';
import { range } from '../../../common/numbers';
import type { AmplifierKind } from '../../../eeg/amplifiers/amplifier';
import type { Montage } from '../../../eeg/amplifiers/settings';
import { text } from '../../../text';
import { Hint } from '../../../ui/Hint';
import { type Lead, leadsOf } from './wiring';

const PINS = ['SRB', ...range(8).map((pin) => `N${pin + 1}P`), 'BIAS'];
const COLOURS = { ground: '#212529', reference: '#0b7285', pz: '#6741d9', eog: '#c2255c' };
const xOf = (pin: number): number => 51 + 42 * pin;

/** A sketch of a Cyton from the side of its inputs. */
export const CytonSketch = ({ leads }: { leads: readonly Lead[] }): ReactNode => (
  <svg
    viewBox="0 0 480 262"
    role="img"
    aria-label={text.fitting.board.picture}
    fontSize={14}
    fontWeight={700}
    textAnchor="middle"
  >
    <path d="M130 4h220l120 60v112l-14 14H24l-14-14V64z" fill="#e7f0ff" stroke="#1d2b5a" strokeWidth={3} />
    <rect x={212} y={16} width={56} height={40} rx={4} fill="#343a40" />
    <text x={240} y={82} fill="#1d2b5a">
      {text.fitting.board.rows}
    </text>
    <rect x={28} y={118} width={424} height={62} rx={6} fill="#495057" />
    {PINS.map((name, pin) => (
      <g key={name} transform={`translate(${xOf(pin)})`}>
        <text y={110} fill="#1d2b5a">
          {name}
        </text>
        <path d="M-5 129h10v10h-10zM-5 159h10v10h-10z" fill="#ffc933" />
      </g>
    ))}
    {leads.map(({ part, socket }, index) => {
      const pin = PINS.findIndex((name) => socket.includes(name));
      return (
        <g key={part} transform={`translate(${xOf(pin)})`} fill={COLOURS[part]}>
          <rect x={-3} y={170} width={6} height={64} />
          <rect x={-11} y={152} width={22} height={44} rx={4} stroke="#fff" strokeWidth={2} />
          <circle cy={244} r={15} />
          <text y={249} fill="#fff">
            {index + 1}
          </text>
        </g>
      );
    })}
  </svg>
);

/** Which lead goes to which pin, as the inputs are chosen. */
export function Board({ kind, montage }: { kind: AmplifierKind; montage: Montage }): ReactNode {
  const words = text.fitting.board;
  const leads = leadsOf(kind, montage);
  return (
    <Stack gap={6}>
      {kind.id === 'cyton' && <CytonSketch leads={leads} />}
      {leads.map(({ part, socket }, index) => (
        <Group key={part} gap="xs" wrap="nowrap">
          <ThemeIcon radius="xl" size={24} color={COLOURS[part]} fz="sm" fw={700}>
            {index + 1}
          </ThemeIcon>
          <Text>{words.plug(text.fitting.guide[part].title, socket)}</Text>
        </Group>
      ))}
      <Hint>{words.label}</Hint>
    </Stack>
  );
}
