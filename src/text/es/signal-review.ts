import type { signalReview as english } from '../en/signal-review';
import { decimal } from './grammar';

export const signalReview: typeof english = {
  question: 'Revisión de la señal',
  verdicts: {
    clear: 'Una onda clara',
    faint: 'Una onda débil',
    'poor-contact': 'Mal contacto',
    'no-wave': 'Sin onda medible, aunque responde bien',
    'not-attending': 'No atiende',
    'too-early': 'Es pronto para saberlo',
  },
  meanings: {
    clear: 'El EEG muestra cuándo este niño advierte un objetivo. Siga como hasta ahora.',
    faint: 'La respuesta existe, pero es pequeña frente al resto de su EEG. Eso no dice nada de cuánto atiende.',
    'poor-contact': 'La mayor parte de la señal se estropeó, así que no dice nada del niño.',
    'no-wave': 'Le ocurre a uno de cada ocho niños. No es culpa suya ni de la colocación.',
    'not-attending': 'Sus respuestas se acercan al azar. Esto se basa en las respuestas, y nunca en una señal débil.',
    'too-early': 'Suelen hacer falta tres sesiones con EEG y preguntas.',
  },
  next: 'Próximos pasos',
  steps: {
    refit: 'Vuelva a colocar los electrodos: aparte el pelo, añada pasta o gel y sujete el cable.',
    'slow-pace': 'Reduzca el ritmo de los destellos en sus ajustes, pues un ritmo más lento da una onda mayor.',
    'add-electrodes': 'Añada electrodos, si el amplificador lo permite: la onda puede verse mejor en otro punto.',
    'play-for-answers':
      'Deje que juegue solo con las respuestas, activando «Solo respuestas» en sus ajustes. El juego está completo sin EEG.',
    talk: 'Hable con el niño. Puede estar cansado o aburrido, o no haber entendido en qué fijarse.',
  },
  assistant: {
    refit: 'La última vez la señal fue mala. Aparte el pelo, añada pasta o gel y sujete el cable.',
    talk: 'Antes de empezar, pregunte qué tal van los juegos y repasen juntos en qué hay que fijarse.',
  },
  basis: {
    wave: (separation, rounds) =>
      `En ${rounds} rondas, la respuesta a los objetivos fue ${decimal(separation, 2)} veces su propio ruido.`,
    noWave: (rounds) => `En ${rounds} rondas, ninguna respuesta a los objetivos destacó sobre su propio ruido.`,
    spoilt: (percent) => `Señal estropeada: ${percent} %.`,
    answers: (right, asked, byChance) => `Aciertos: ${right} de ${asked}; al azar serían unos ${byChance}.`,
  },
  parents:
    'En algunos niños el sensor capta poco o nada, y este es el caso. Es frecuente, y no dice nada de cuánto atiende.',
};
