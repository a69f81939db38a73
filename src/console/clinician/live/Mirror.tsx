import { Center, Group, Text } from '@mantine/core';
import { useThrottledValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { kindTitle } from '../../../analysis/describe/describe-analysis';
import { clamp } from '../../../common/numbers';
import { SHAPES } from '../../../games/art';
import { CENTRE, INK, PIECES_ACROSS, SLIDE } from '../../../games/slide';
import type { Snapshot } from '../../../runtime/live/snapshot';
import { pictureUrl } from '../../../scene/projector/pictures';
import { VIEW_EVERY_MS, type View } from '../../../session/link/view';
import { text } from '../../../text';
import { Tag } from '../../../ui/Tag';

/** The ring is a guide to direction, not a point of gaze: this turn of the head takes it to the slide's side. */
const EDGE_DEGREES = 25;
const RING = 60;

function Drawn({ item }: { item: View['slide']['items'][number] }): ReactNode {
  const { x, y } = item;
  if (item.kind === 'panel') {
    const { width, height, radius, colour } = item;
    return <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={radius} fill={colour} />;
  }
  if (item.kind === 'text') {
    return (
      <text
        x={x}
        y={y}
        fontSize={item.size}
        fontWeight={700}
        textAnchor="middle"
        dominantBaseline="central"
        fill={item.colour}
      >
        {item.text}
      </text>
    );
  }
  const place = `translate(${x - item.size / 2} ${y - item.size / 2}) scale(${item.size / 100})`;
  if (item.kind === 'shape') return <path d={SHAPES[item.name]} transform={place} fill={item.colour} />;
  if (item.blot)
    return (
      <circle
        cx={x + item.blot.right * item.size}
        cy={y + item.blot.down * item.size}
        r={0.14 * item.size}
        fill={item.blot.colour}
      />
    );
  const filter = item.grey ? 'grayscale(1) brightness(0.72)' : `brightness(${item.brightness ?? 1})`;
  const { column, row } = item.piece ?? { column: 0, row: 0 };
  const across = item.piece ? PIECES_ACROSS : 1;
  return (
    <g transform={place} style={{ filter }} clipPath={item.round ? 'circle(50px at 50px 50px) view-box' : undefined}>
      <svg aria-hidden width={100} height={100} viewBox={`${column} ${row} 1 1`}>
        <image href={pictureUrl(item.name)} width={across} height={across} />
      </svg>
    </g>
  );
}

function HeadRing({ yaw, pitch }: { yaw: number; pitch: number }): ReactNode {
  const perDegree = CENTRE.x / EDGE_DEGREES;
  const ring = {
    cx: clamp(CENTRE.x + yaw * perDegree, 0, SLIDE.width),
    cy: clamp(CENTRE.y - pitch * perDegree, 0, SLIDE.height),
    r: RING,
    fill: 'none',
  };
  return (
    <>
      <circle {...ring} stroke={INK.black} strokeWidth={16} opacity={0.5} />
      <circle {...ring} stroke={INK.gold} strokeWidth={8} />
    </>
  );
}

function directionOf(head: Snapshot['head']): keyof typeof text.live.mirror.head {
  if (!head) return 'lost';
  if (Math.abs(head.yaw) > EDGE_DEGREES) return head.yaw > 0 ? 'right' : 'left';
  if (Math.abs(head.pitch) > EDGE_DEGREES) return head.pitch > 0 ? 'up' : 'down';
  return 'ahead';
}

/** Draws the slide's own data, so that the canvas with the stimuli is never read back. */
export function Mirror({ view: latest, head }: Pick<Snapshot, 'view' | 'head'>): ReactNode {
  const words = text.live.mirror;
  const view = useThrottledValue(latest, VIEW_EVERY_MS);
  if (!view) return <Center h={300}>{words.none}</Center>;
  const { slide, line, distractions } = view;
  return (
    <>
      <svg
        role="img"
        aria-label={words.slide}
        viewBox={`0 0 ${SLIDE.width} ${SLIDE.height}`}
        style={{ background: slide.background, borderRadius: 12, width: 'min(100%, 56vh)', alignSelf: 'center' }}
      >
        {slide.items.map((item, order) => (
          <Drawn key={order} item={item} />
        ))}
        {head && <HeadRing {...head} />}
      </svg>
      <Text ta="center" fw={700} mih="1.55em">
        {line}
      </Text>
      <Group gap="xs" justify="center">
        {distractions.length === 0 && <Tag color="gray.7">{words.quiet}</Tag>}
        {distractions.map(({ kind, side }) => (
          <Tag key={kind} color="yellow.4" autoContrast>
            {words.distraction(kindTitle(kind), side)}
          </Tag>
        ))}
        {head !== undefined && <Tag>{words.head[directionOf(head)]}</Tag>}
      </Group>
    </>
  );
}
