import type { clinic as english } from '../en/clinic';
import { counted, decimal } from './grammar';

const megabytes = (bytes: number): string =>
  bytes < 1e9 ? `${Math.ceil(bytes / 1e6)} MB` : `${decimal(bytes / 1e9, 1)} GB`;

export const clinic: typeof english = {
  title: 'Área clínica',
  trail: 'Dónde está',
  home: 'Inicio',
  tabs: { children: 'Niños', class: 'Clase', results: 'Resultados', programmes: 'Programas', data: 'Datos' },
  children: {
    none: 'Aún no hay niños. Añádalos en la página de inicio.',
    plays: (programme) => `Programa: ${programme}`,
    assigned: 'Programa asignado',
    erase: 'Borrar',
    eraseTitle: (nickname) => `¿Borrar a ${nickname}?`,
    eraseAbout:
      'Se borrarán de este equipo sus ajustes, estrellas, sesiones, EEG, notas, puntuaciones y decodificadores. No se puede deshacer.',
    eraseForGood: 'Borrar para siempre',
  },
  competition: {
    title: 'Competición',
    about:
      'Aparece en la página de inicio y vuelve a empezar cada lunes. Solo cuenta los puntos de las respuestas, nunca los de EEG ni los de sesiones simuladas.',
    kinds: {
      off: { name: 'Desactivada', about: 'Cada cual ve solo sus propias estrellas.' },
      goal: {
        name: 'Meta común de la clase',
        about: 'Los puntos de todos llenan una misma barra. No hay clasificación.',
      },
      scoreboard: {
        name: 'Clasificación de la clase',
        about: 'Aparecen los primeros, con su mejor sesión. Nadie aparece en último lugar.',
      },
    },
    goal: 'Puntos que reunir en una semana',
    badGoal: (least, most) => `Indique un número entero de ${least} a ${most}.`,
    week: 'Esta semana en clase',
    together: (points) => `Entre todos tenemos ${counted(points, 'punto')}.`,
    towards: (points, goal) => `${points} de ${goal} puntos`,
    reached: 'Meta cumplida. ¡Muy bien, equipo!',
    nobodyYet: 'Empieza otra semana. ¿Quién juega primero?',
    points: (points) => counted(points, 'punto'),
  },
  pin: {
    title: 'PIN',
    about:
      'Un PIN impide que los niños entren en esta área, los informes, las notas y los ajustes, y que cambien o terminen una sesión. No cifra nada.',
    ask: 'Escriba el PIN',
    label: 'PIN',
    unlock: 'Desbloquear',
    wrong: 'Ese no es el PIN. Inténtelo de nuevo.',
    forgot: '¿Olvidó el PIN?',
    code: 'Código de recuperación',
    codeAbout:
      'Se mostró al poner el PIN, y sirve para quitarlo. Si también se perdió, consulte a quien administra este equipo.',
    wrongCode: 'Ese no es el código de recuperación. Inténtelo de nuevo.',
    keepCode: 'Anote su código de recuperación y guárdelo lejos de los niños. Solo se muestra ahora:',
    resetTitle: '¿Quitar el PIN olvidado?',
    resetWait: 'Hay que esperar un día, y la página de inicio lo anuncia. Después, vuelva aquí para quitarlo.',
    startWait: 'Empezar la espera',
    resetAbout: 'Se conservan todos los perfiles, sesiones y programas. Ponga un PIN nuevo en Área clínica, Datos.',
    resetAsked: (from) => `Alguien pidió quitar el PIN sin conocerlo, y podrá hacerlo desde el ${from}.`,
    keep: 'Conservar el PIN',
    wasRemoved: (at) =>
      `El ${at} se quitó un PIN olvidado. Si no fue una persona adulta, ponga otro en Área clínica, Datos.`,
    isSet: 'Hay un PIN activo.',
    newPin: 'PIN nuevo',
    again: 'Otra vez',
    differs: 'Los dos PIN no coinciden. Escriba ambos de nuevo.',
    rule: 'De 4 a 8 dígitos',
    broken: 'Escriba de 4 a 8 dígitos.',
    set: 'Poner el PIN',
    change: 'Cambiar el PIN',
    remove: 'Quitar el PIN',
  },
  storage: {
    title: 'Almacenamiento',
    use: (used) => `${megabytes(used)} en uso. El navegador no dice cuánto espacio queda en el disco.`,
    kept: 'El navegador aceptó no borrar nunca estos datos para liberar espacio.',
    notKept:
      'El navegador puede borrar estos datos si queda poco disco. Añadir la aplicación a favoritos o instalarla ayuda a que acepte conservarlos.',
    ask: 'Pedir al navegador que los conserve',
    refused: 'El navegador no aceptó. Tenga una copia de seguridad.',
    removeDemos: (count) => `Quitar demostraciones y reproducciones (${count})`,
    removeDemosTitle: '¿Quitar todas las demostraciones y reproducciones?',
    removeDemosAbout: ['Las sesiones de los niños se conservan.'],
    remove: 'Quitar',
  },
  warnings: {
    full: 'Queda muy poco espacio. Libere disco o, en Área clínica, haga una copia y borre a los niños que ya no están.',
  },
};
