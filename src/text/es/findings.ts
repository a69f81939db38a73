import type { findings as english } from '../en/findings';
import { allOf, counted } from './grammar';

const lower = (title: string): string => title[0].toLowerCase() + title.slice(1);
const quiet = (rounds: number): string => counted(rounds, 'ronda tranquila', 'rondas tranquilas');

export const findings: typeof english = {
  verdicts: { effect: 'Hay un efecto', 'no-larger': 'Sin efecto grande', 'too-little': 'Aún faltan datos' },
  attended: {
    watched: (rounds, of) => `Se le vio atender en ${rounds} de ${quiet(of)}`,
    answers: (rounds, of) => `Acertó en ${rounds} de ${quiet(of)}`,
  },
  axis: { watched: 'Rondas tranquilas atendidas', answers: 'Rondas tranquilas acertadas' },
  about: {
    watched:
      'Una ronda cuenta como atendida si el EEG responde más a sus objetivos que a los demás destellos. Mirar a otro lado da cerca del 5\u00a0%. Una señal débil también baja la cifra, así que nunca la use para comparar a unos niños con otros.',
    answers:
      'La mayoría de las sesiones no tuvo EEG, o su onda no basta para juzgar cada ronda, así que se usan las respuestas. El juego se complica cuando mejoran, y la tendencia lo tiene en cuenta.',
  },
  noQuietRounds: 'Aún no se ha medido ninguna ronda sin distracciones.',
  latest: (sessions, percent) =>
    `Es el ${percent}, en ${sessions === 1 ? 'la última sesión' : `las últimas ${sessions} sesiones`}.`,
  answers: (right, asked) => `Aciertos: ${right} de ${asked}.`,
  answering: {
    knowing: (byChance) => `Mejor que responder al azar, que da cerca de ${byChance}.`,
    guessing: (byChance) => `No es mejor que responder al azar, que da cerca de ${byChance}.`,
    'too-little': (byChance) => `Son pocas respuestas para distinguirlas del azar, que da cerca de ${byChance}.`,
  },
  faint: 'El EEG puede pasar por alto rondas en las que el niño sí miraba, y las respuestas sugieren que así ha sido.',
  trend: {
    up: 'La atención en los juegos sube',
    down: 'La atención en los juegos baja',
    noLarger: (points) => `Ningún cambio mayor de ${counted(points, 'punto')}`,
    unconfirmed: 'El EEG ha cambiado, pero las respuestas no lo confirman',
    electrode:
      'Un cambio en la colocación del electrodo también lo causa, así que no cuenta como un cambio en el niño.',
    needs: 'Hacen falta más sesiones con los mismos juegos y ritmo, a lo largo de una semana o más.',
    figure: {
      watched: (change, sessions) =>
        `El porcentaje de rondas tranquilas atendidas cambió en ${change} a lo largo de ${sessions} sesiones.`,
      answers: (change, sessions) =>
        `A igual nivel, el porcentaje de aciertos cambió en ${change} a lo largo de ${sessions} sesiones.`,
    },
    caution: {
      up: 'La práctica con los juegos puede causarlo. No demuestra un cambio en clase.',
      down: 'Cansarse de los juegos puede causarlo. No demuestra un cambio en clase.',
    },
  },
  groups: { seen: 'Cosas que se ven', heard: 'Cosas que se oyen', people: 'Personas' },
  otherGroups: { seen: 'Otras cosas que se ven', heard: 'Otras cosas que se oyen', people: 'Otras personas' },
  wholeRounds: 'Rondas enteras con distracciones',
  times: (events, kinds) =>
    `${counted(events, 'vez', 'veces')}${kinds.length > 0 ? `: ${allOf(kinds.map(lower))}` : ''}`,
  costs: { attention: 'Resta atención', away: 'Le hace girar la cabeza', answers: 'Resta aciertos' },
  noLarger: {
    attention: (limit) => `Ninguna pérdida de atención mayor del ${limit}`,
    away: (limit) => `Le hace girar la cabeza como mucho el ${limit} del tiempo`,
    answers: (limit) => `Hace fallar como mucho el ${limit} de las respuestas`,
  },
  loss: (percent) => `Atención perdida: ${percent}.`,
  shift: {
    away: (without, withIt, change) =>
      `Mirando a otro lado: ${without} del tiempo sin distracción y ${withIt} con ella, un cambio de ${change}.`,
    answers: (without, withIt, change) =>
      `Aciertos: ${without} sin distracción y ${withIt} con ella, un cambio de ${change}.`,
  },
  lossAxis: 'Atención perdida',
  costsAbout:
    'La atención perdida es cuánto se debilita la respuesta del EEG a los objetivos durante una distracción, frente al resto de la ronda. El valor real puede estar en cualquier punto de su intervalo. Un tipo tiene su propia fila en cuanto destaca.',
  pulls: (titles) => `Se distrae con ${allOf(titles.map(lower))}`,
  noOneKind: 'Las rondas con distracciones van peor, pero ningún tipo destaca',
  noGroupLarger: (limit) => `Ningún grupo resta más del ${limit} de la atención mientras actúa`,
  noneLarge: 'Ningún grupo tiene un efecto grande',
  noDistractions: 'Aún no ha habido distracciones',
  headlines: {
    watched: 'Rondas tranquilas atendidas',
    watchedNote: (percent) => `El EEG mostró atención en el ${percent}.`,
    rounds: 'Rondas jugadas',
    noEeg: 'La atención solo se mide con EEG.',
    notMeasured:
      'La atención solo se mide en rondas tranquilas y con una onda clara. Que falte no dice nada en contra del niño.',
    answers: 'Aciertos',
    distractions: 'Distracciones',
    signal: 'Señal útil',
    clearResponse: 'Mostró una respuesta clara a los objetivos.',
    noResponse: 'No mostró una respuesta clara a los objetivos.',
  },
  session: {
    dips: 'La atención bajó mientras actuaban las distracciones.',
    noLarger: {
      attention: (limit) => `Las rondas con distracciones no mostraron una pérdida de atención mayor del ${limit}.`,
      answers: (limit) => `Las rondas con distracciones hicieron fallar como mucho el ${limit} de las respuestas.`,
    },
    tooLittle: 'Hay muy pocos datos para saber cuánto cuestan las distracciones.',
    kindsOpen: 'Hay muy pocos datos para decir lo mismo de cada tipo por separado.',
  },
};
