import type { childPage as english } from '../en/child-page';
import { counted, decimal } from './grammar';

const sessions = (count: number): string => counted(count, 'sesión', 'sesiones');

export const childPage: typeof english = {
  settings: 'Programa y ajustes',
  printed: (day) => `Impreso el ${day}.`,
  onFloor:
    'Sigue en el nivel más fácil, y los juegos ya no pueden facilitarse más. Conviene observar una ronda, comprobar que la entiende y probar con menos distracciones o un ritmo más lento.',
  basis: {
    leftOut: (count) => `${sessions(count)} fuera de las cifras`,
    simulated: (count) => `${counted(count, 'sesión simulada', 'sesiones simuladas')} sin contar`,
  },
  attention: {
    question: '¿Presta atención?',
    changing: '¿Está cambiando algo?',
    day: (measure) => `${measure}, con intervalo del 95\u00a0%`,
    medication: 'Medicación',
    poorSleep: 'Durmió mal',
    breaks: 'La línea se corta donde cambiaron los juegos, el ritmo o el amplificador.',
  },
  costs: {
    question: '¿Qué le distrae?',
    bars: 'La atención perdida y el intervalo en que puede estar.',
    basis: 'En qué se basa',
  },
  plan: {
    question: '¿Viene a las sesiones?',
    done: (done, planned) =>
      done > planned ? `${done} sesiones, de ${planned} previstas` : `${done} de ${planned} sesiones`,
    planned: (planned) => `El plan es de ${planned} por semana.`,
    pace: (done, planned) => `${decimal(done, 1)} por semana, de ${planned} previstas.`,
    last: (day) => `La última, el ${day}.`,
    earlier: (count) => `Hubo ${sessions(count)} antes de estas semanas.`,
    calendar: (done, planned) => `Un calendario con ${done} de ${planned} sesiones hechas`,
    session: 'Sesión',
    checkUp: 'Revisión',
  },
};
