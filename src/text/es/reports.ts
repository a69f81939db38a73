import { reports as english } from '../en/reports';
import { allOf, counted, decimal, percent, plain } from './grammar';

const sessions = (count: number): string => counted(count, 'sesión', 'sesiones');
const pairs = (count: number): string => counted(count, 'par', 'pares');
const played = (rounds: number): string => (rounds === 1 ? 'Se jugó 1 ronda' : `Se jugaron ${rounds} rondas`);

const CLIPPED =
  'El decodificador lee medias de tramos cortos y recorta los valores muy grandes, para que un solo artefacto no decida una elección.';
const ARVANEH = [
  'El LDA se ajusta a destellos sueltos con regularización, mientras que el artículo usó promedios de 12, y su filtro es causal.',
  CLIPPED,
];

export const reports: typeof english = {
  tooLittle: 'datos insuficientes',
  working: 'Calculando las cifras a partir del registro…',
  interval: (value, low, high) => `${value} (de ${low} a ${high})`,
  inHeadset: (game) => `${game}, con visor`,
  simulated: 'EEG simulado',
  print: 'Imprimir o guardar como PDF',
  title: (nickname, count) => `${nickname}: ${count === 1 ? 'informe de la sesión' : `${count} sesiones combinadas`}`,
  pool: {
    files: 'una sesión descargada de la aplicación o escrita por simulate, o varias de un mismo niño para combinarlas',
    mixed: 'Las sesiones simuladas no se pueden combinar con las reales. Elija sesiones de un solo tipo.',
    electrodes:
      'Estas sesiones leyeron electrodos distintos, así que sus ondas no se pueden combinar. Elija sesiones con el mismo electrodo.',
  },
  summary: {
    title: 'En resumen',
    answers: (rounds, right, asked) =>
      `${played(rounds)}, con ${counted(right, 'acierto')} en ${counted(asked, 'respuesta')}.`,
    rounds: (rounds) => `${played(rounds)}.`,
    noFlashes: 'Solo hubo juegos sin destellos, así que no hay una respuesta a los objetivos que medir.',
    nothing: 'No se terminó ninguna ronda, así que no hay nada que medir.',
    response: 'El EEG mostró una respuesta clara a los objetivos, así que se pudo medir la atención.',
    noResponse:
      'El EEG no mostró una respuesta clara a los objetivos, así que no se pudo medir la atención. Algunos niños no la muestran por mucho que atiendan. La revisión de la señal, en la página del niño, distingue las causas.',
    anyDistraction: 'Rondas con distracciones',
    finding: (cause, effects) => `${cause}: ${allOf(effects)}.`,
    effects: {
      attention: 'bajó la atención',
      attentionTurned: 'se detectaron menos objetivos cuando le hizo girar la cabeza',
      attentionOtherwise: 'bajó la atención incluso con la cabeza hacia la pantalla',
      answers: 'hubo menos aciertos',
      movement: 'la cabeza se movió más',
      away: 'miró más hacia otro lado',
      rejected: 'se perdió más señal',
    },
    spoilt: 'Moverse también altera la señal, así que parte de una caída de la atención puede deberse a eso.',
    declines: 'La atención bajó a lo largo de la sesión.',
    poorSignal: (lost) =>
      `El ${percent(lost / 100)} de la señal no se pudo usar, así que lea con cautela las cifras de EEG.`,
  },
  folds: {
    distractions: 'Las distracciones en detalle',
    methods: 'Métodos y todas las cifras',
    waves: 'Las ondas, medidas',
  },
  waves: {
    title: 'La respuesta a los objetivos',
    about:
      'El EEG promedio tras un destello, con bandas del 95 % entre ensayos. La P300 es la elevación de la línea de los objetivos.',
    shaded: 'Donde destacan los objetivos',
    size: 'Amplitud de la P300, de 300 a 700 ms',
    latency: 'Latencia de la P300',
    interval: 'Los objetivos destacan (prueba de permutaciones)',
    span: (fromMs, toMs) => `de ${plain(fromMs)} a ${plain(toMs)} ms`,
    nowhere: 'en ningún tramo',
    noWave: 'sin onda clara',
    trials: 'Ensayos',
  },
  timeline: {
    title: 'La atención a lo largo de la sesión',
    about:
      'Cada barra es una ronda, con la dispersión de sus objetivos. La atención es cuánto destaca el EEG tras los objetivos sobre el resto, en unidades de su propio ruido: 0 significa que no hay indicios de detección. También depende del electrodo, así que nunca la use para comparar a unos niños con otros.',
    answersTitle: 'Las respuestas a lo largo de la sesión',
    answersAbout: 'Cada barra es una ronda. No se midió la atención.',
    minutes: 'min',
    unmeasured: 'Sin medir',
    quiet: 'Ronda tranquila',
    distracted: 'Ronda con distracción',
    distraction: 'Distracción',
    byHand: 'Lanzada a mano',
    note: 'Nota',
    noteAt: (minutes) => `${decimal(minutes, 1)} min`,
  },
  comparisons: {
    title: 'Con y sin distracción',
    about: 'Cada ronda con distracción frente a su pareja tranquila, en el mismo juego y el mismo nivel.',
    kindsTitle: 'Por tipo de distracción',
    kindsAbout:
      'El tiempo en que actuó cada tipo, frente al resto de las mismas rondas. Con tiene en cuenta los otros tipos. Cada intervalo tiene en cuenta todas las filas, así que el que queda entero del lado del perjuicio es un hallazgo.',
    columns: ['Medida', 'Sin', 'Con', 'Diferencia (intervalo)', 'Se basa en'],
    measures: {
      attention: 'Atención',
      attentionTurned: '– mirando a otro lado',
      attentionOtherwise: '– el resto del tiempo',
      answers: 'Aciertos',
      movement: 'Movimiento de la cabeza',
      away: 'Mirando a otro lado',
      rejected: 'Señal estropeada',
    },
    finding: 'Hallazgo',
    kind: (name, events) => `${name}, ${counted(events, 'vez', 'veces')}`,
    pairs,
    flashes: (flashes, paired) => `${counted(flashes, 'destello')}${paired ? `, ${pairs(paired)}` : ''}`,
    tooRare: (kinds) => `Datos insuficientes: ${kinds.join('; ')}.`,
    none: 'Ninguna ronda con distracción tuvo una pareja tranquila, así que no hay nada que comparar.',
  },
  course: {
    title: 'Recuperación y tiempo en la tarea',
    dip: (kinds) => `Cambio de la atención con ${kinds ? allOf(kinds).toLowerCase() : 'una distracción'}`,
    recovery: 'Tiempo de recuperación cuando termina',
    noDip: 'sin caída clara de la que recuperarse',
    orLonger: (figure) => `${figure}, quizá más`,
    timeOnTask: 'Cambio de la atención en diez minutos',
    units: (figure, units, unit) =>
      `${figure}, a partir de ${unit === 'pair' ? pairs(units) : counted(units, 'ronda')}`,
  },
  paper: {
    departures: 'Diferencias con el método del artículo',
    electrode: (ours) => `El artículo decodificó solo Pz. Esta sesión decodificó ${ours}.`,
    stopped:
      'El artículo usó un número fijo de repeticiones. Aquí los ensayos terminaron, o se premiaron, en cuanto el decodificador estuvo seguro.',
    power:
      'Las cifras de potencia descartan épocas según el rango propio de esta persona, mientras que el artículo usó 75 µV, y dan tres bandas en Pz en lugar de sus mapas de tiempo y frecuencia.',
    decoders: {
      rohani: [
        'El artículo no dice cómo eligió el intervalo de la P300 ni cómo obtuvo una sola SVM de tres búsquedas. Aquí se toma el tramo significativo más fuerte después de 200 ms, y los ajustes con mejor resultado en las tres particiones.',
        'Si el decodificador superó el azar se comprueba con destellos sueltos reservados, ya que los promedios reservados del artículo son demasiado pocos para ello.',
      ],
      'lda-arvaneh-2015': ARVANEH,
      'lda-arvaneh-2019': ARVANEH,
      'lda-ganin-2013': [
        'El filtro es un Butterworth causal en lugar del filtro FIR del artículo, y el LDA se ajusta con regularización.',
        CLIPPED,
      ],
      blda: [CLIPPED],
    },
  },
  trust: {
    title: 'Hasta qué punto es fiable',
    about: 'La práctica y los ensayos interrumpidos se excluyen de todas las cifras de atención.',
    rounds: 'Rondas analizadas',
    scored: 'Rondas con medida de atención',
    rejected: 'Épocas rechazadas',
    gaps: 'Huecos en la señal',
    gapsOf: (gaps, seconds) => (gaps === 0 ? 'ninguno' : `${gaps}, con ${decimal(seconds, 1)} s en total`),
    late: 'Estímulos dibujados con retraso',
    broken: 'Ensayos interrumpidos',
    pauses: 'Pausas',
    tracked: 'Destellos con la cabeza a la vista',
    untracked: 'sin seguimiento de la cabeza',
    byHand: 'Distracciones a mano, no comparadas',
    share: (part, whole) => `${part} de ${whole}${whole > 0 ? ` (${percent(part / whole, 1)})` : ''}`,
  },
  sessions: {
    title: 'Sesiones',
    none: 'Aún no hay sesiones. Los informes aparecen aquí en cuanto termina una.',
    columns: ['Fecha', 'Programa', 'Puntos'],
    actions: 'Informe',
    gone: 'Esta sesión ya no está guardada. Vuelva atrás y elija otra.',
    open: 'Informe',
    openOf: (when) => `Informe del ${when}`,
    all: (count) => `Mostrar las ${count}`,
    results: 'Tabla de resultados',
    latest: (shown, count) => `Las ${shown} últimas de ${count}.`,
    noEeg: 'Sin EEG',
    unfinished: 'Sin terminar',
  },
  checkUp: {
    notes: {
      omissions: 'Peces ante los que no pulsó.',
      falsePresses: 'Tiburones ante los que pulsó.',
      dPrime: 'Cuanto más alta, mejor distingue peces de tiburones. 0 es azar.',
      reactionMs: 'La media de las pulsaciones correctas.',
    },
    compared: 'La página del niño en el área clínica compara esta revisión con las demás.',
    picture: 'd′ en cada parte, con su intervalo del 95\u00a0%',
    conditions: ['Sin distracciones', 'Con distracciones'],
    halves: ['Primera mitad', 'Segunda mitad'],
  },
  progress: {
    title: 'Aciertos, amplitud de la P300 y nivel, juego por juego',
    about:
      'Con rondas tranquilas. El nivel depende de las respuestas, y uno más difícil hace bajar las otras dos líneas. La amplitud de la P300 depende también de la colocación del electrodo.',
    filling: (left) => `${left === 1 ? 'Falta' : 'Faltan'} ${sessions(left)} por leer…`,
    notHere: (count) =>
      `Las cifras no incluyen ${sessions(count)}: su EEG y sus respuestas aún no han llegado a este equipo.`,
    unreadable: (count) =>
      `${count === 1 ? 'Se omite 1 sesión que no se pudo' : `Se omiten ${count} sesiones que no se pudieron`} leer. Abra el informe de una sesión para ver el motivo.`,
    measures: { sizeUv: 'Amplitud de la P300', answers: 'Aciertos', level: 'Nivel' },
    weeks: 'sem.',
    lines:
      'Las líneas muestran cada sesión tal como fue, y se cortan donde cambió el ritmo, la pantalla, los ajustes o el amplificador.',
    classTitle: 'Evolución de la clase',
    classAbout:
      'Cada niño frente a sus propias sesiones anteriores. Entre muchos niños, un hallazgo puede deberse al azar, y no se puede comparar a un niño con otro. Se omiten las sesiones simuladas.',
    classColumns: ['Apodo', 'Sesiones contadas'],
    averageAbout:
      'La media de los cambios semanales de los niños, con su intervalo del 95\u00a0%, en rondas tranquilas con el mismo juego y ritmo, teniendo en cuenta el nivel. La práctica puede subir la primera cifra, y un electrodo mejor colocado, la segunda.',
    average: 'Promedio de la clase',
    noChildren: 'Aún no ha jugado nadie.',
  },
  export: {
    several: (count) => `Exportar ${count} sesiones`,
    menu: 'Exportar',
    bids: 'EEG-BIDS (.zip)',
    csv: 'Tablas para una hoja de cálculo (.zip)',
    description: 'Escribir una sesión como EEG-BIDS o como tablas CSV',
    bidsOption: 'la carpeta de un conjunto de datos EEG-BIDS, que se crea o se amplía',
    csvOption: 'una carpeta para las tablas CSV',
    subjectOption: 'el código del niño en el conjunto de datos: letras y dígitos, nunca un nombre',
    badSubject: 'Indique hasta 32 letras (sin tildes ni ñ) y dígitos, como 07.',
    nowhere: 'Indique dónde escribir la sesión, con --bids DIR o --csv DIR.',
    noEeg: 'Esta sesión no tiene EEG, así que no se puede escribir como EEG-BIDS. Exporte sus tablas como CSV.',
    otherDataset: (folder) =>
      `${folder} contiene otro tipo de conjunto de datos, y el EEG simulado nunca se mezcla con el real. Indique una carpeta nueva.`,
    notEmpty: (folder) =>
      `${folder} contiene archivos que no son un conjunto de datos BIDS. Indique una carpeta nueva o vacía.`,
    wrote: (files, folder) =>
      `${files === 1 ? 'Se escribió 1 archivo' : `Se escribieron ${files} archivos`} en ${folder}`,
  },
  bids: english.bids,
};
