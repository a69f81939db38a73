import type { results as english } from '../en/results';
import { counted, decimal } from './grammar';

const BEAT_CHANCE = 'El decodificador superó el azar en los ensayos reservados';

export const results: typeof english = {
  title: (nickname) => `¡Muy bien, ${nickname}!`,
  replayTitle: 'Reproducción terminada',
  simulated: 'EEG simulado: generado por un programa, no registrado de una persona.',
  noEeg: 'Se jugó sin EEG, así que todos los puntos vienen de las respuestas.',
  stoppedEarly: 'Esta sesión terminó antes de tiempo. Se conservó todo lo anterior.',
  maybeBlinks: (rounds) =>
    `En ${rounds.length === 1 ? 'la ronda' : 'las rondas'} ${rounds.join(', ')}, la respuesta a los objetivos no se distingue de un parpadeo. En ambos casos los notó, y conserva sus chispas. Para aclararlo, añada un electrodo de EOG junto al ojo y haga la prueba de parpadeo.`,
  notMedical: 'Estas cifras describen cómo se jugó. No tienen baremos y no son un diagnóstico.',
  forAdults: 'Para la persona adulta',
  download: 'Descargar la sesión',
  done: 'Listo',
  unsaved:
    'Este navegador no pudo guardar toda la sesión. Descárguela ahora desde Informe y después libere espacio en el disco.',
  stars: (count) => (count === 1 ? 'estrella' : 'estrellas'),
  points: (count) => (count === 1 ? 'punto' : 'puntos'),
  streak: (count) => (count === 1 ? 'acierto' : 'aciertos seguidos'),
  session: 'La sesión',
  decoder: (game) => `El decodificador: ${game}`,
  labels: {
    programme: 'Programa',
    length: 'Duración',
    points: 'Puntos',
    attentionPoints: 'de ellos, por EEG',
    answers: 'Aciertos',
    blocks: 'Veces que se detectó el objetivo',
    sparks: 'Chispas',
    measured: 'Medido de nuevo en el EEG',
    animals: 'Animales liberados',
    unclear: 'Veces sin resultado por mala señal',
    distractions: 'Distracciones',
    electrode: 'EEG leído en',
    display: 'Retardo de la pantalla',
  },
  of: (part, whole) => `${part} de ${whole}`,
  length: (minutes, rounds) => `${decimal(minutes, 1)} min${rounds > 0 ? `, ${counted(rounds, 'ronda')}` : ''}`,
  unmeasured: 'sin medir en este puesto',
  lag: (lagMs, jitterMs) => `${decimal(lagMs, 0)} ms, fluctuación de ${decimal(jitterMs, 1)} ms`,

  sparks: (count, minutes) => `${count}, o ${decimal(count / (minutes || 1), 1)} por minuto de destellos`,
  measured: (points, sparks) =>
    `${points} puntos por EEG, con ${sparks} chispas. Durante el juego se mostraron las cifras de arriba.`,
  sparksAlone:
    'La atención ganó chispas desde el primer destello. El decodificador no superó el azar en las rondas jugadas, así que no juzgó ninguna. Esto no dice nada del niño.',
  recording: 'Registro',
  judging: {
    blocks: (repetitions) =>
      `${BEAT_CHANCE}, así que la atención dio puntos, evaluada cada ${repetitions === 1 ? 'repetición' : `${repetitions} repeticiones`}.`,
    round:
      'La atención ganó chispas desde el primer destello. El decodificador superó el azar en las rondas reservadas y juzgó cada ronda posterior.',
    sure: `${BEAT_CHANCE}, así que la atención dio puntos cada vez que el decodificador estuvo seguro.`,
    selection: `${BEAT_CHANCE}, así que eligió tras el último destello de cada ensayo. Las elecciones correctas dieron puntos.`,
    'sure-selection': `${BEAT_CHANCE}, así que hizo cada elección en cuanto estuvo seguro. Las elecciones correctas dieron puntos.`,
    none: `${BEAT_CHANCE}, pero ninguna ronda posterior ofreció puntos por EEG.`,
  },
  standing: {
    figures: 'Los puntos vinieron solo de las respuestas. El decodificador se ajustó después.',
    unfinished: 'La calibración no había terminado, así que los puntos vinieron solo de las respuestas.',
    chance:
      'El decodificador no superó el azar, así que los puntos vinieron solo de las respuestas. Esto no dice nada de quien jugó: compruebe que el electrodo Pz toca la piel e inténtelo otro día.',
    weak: 'El decodificador superó el azar, pero habría pasado por alto casi todos los premios, así que los puntos vinieron solo de las respuestas. Esto no dice nada de quien jugó: puede ayudar un mejor contacto del electrodo o un ritmo más lento.',
    'no-signal':
      'Hubo muy poca señal limpia para calibrar, así que los puntos vinieron solo de las respuestas. Vuelva a colocar los electrodos antes de la próxima sesión.',
  },
  waves: {
    title: 'Onda promedio tras un destello',
    target: (count) => `Objetivo (${count})`,
    nontarget: (count) => `Otros (${count})`,
    time: 'ms',
    size: 'µV',
  },
};
