import type { files as english } from '../en/files';
import { anyOf, counted, decimal, plain } from './grammar';

const MOST_LISTED = 20;
const LONGEST_QUOTE = 60;
const LONGEST_ITEM = 200;

const cut = (value: string, most: number) => (value.length > most ? `${value.slice(0, most)}…` : value);
const quoted = (value: string) => `"${cut(value, LONGEST_QUOTE)}"`;
const listed = (items: readonly (string | number)[]) =>
  items
    .slice(0, MOST_LISTED)
    .map((item) => cut(String(item), LONGEST_ITEM))
    .join(', ') + (items.length > MOST_LISTED ? ` y ${items.length - MOST_LISTED} más` : '');
const has = (items: string[]) => (items.length > 0 ? `tiene ${listed(items)}` : 'no tiene ninguno');

export const files: typeof english = {
  notFound: (file) => `No existe el archivo ${file}. Revise su nombre y su carpeta.`,
  notARecording: (file) =>
    `${file} no es un registro que se pueda leer. Elija un archivo EDF, BDF, XDF, BCI2000, OpenBCI o CSV, o una cabecera de BrainVision (.vhdr) con sus demás archivos al lado.`,
  onlyEvents: (file) => `${file} es una tabla de eventos. Elija el registro al que pertenece.`,
  packed: (file) => `${file} es un archivo comprimido. Descomprímalo y elija el registro que contiene.`,
  foreign: (file, format, line) =>
    `${file} está en formato ${format}, que no se lee. Conviértalo a EDF con MNE-Python (pip install mne edfio), en Python: ${line}`,
  noRecordings: (folder) => `No hay ningún registro en ${folder}. Elija otra carpeta, o un archivo.`,
  severalRecordings: (folder, paths) => `${folder} contiene ${paths.length} registros: ${listed(paths)}. Elija uno.`,
  severalPeople: (folder, people) =>
    `${folder} contiene registros de varias personas: ${listed(people)}. Elija la carpeta de una sola, o indique los archivos.`,

  tooLarge: (file, megabytes) =>
    `${file} supera el límite de ${megabytes} MB. Compruebe que es el archivo correcto, o exporte solo una parte.`,
  tooMany: {
    channels: (file, most) => `${file} supera el límite de ${most} canales. Exporte menos.`,
    samples: (file, most) => `${file} supera el límite de ${most} muestras por canal. Exporte solo una parte.`,
    values: (file, most) =>
      `${file} supera el límite de ${most} muestras entre todos sus canales. Exporte solo una parte.`,
    listed: (file, most) => `${file} supera el límite de ${most} muestras de su formato. Exporte solo una parte.`,
    markers: (file, most) => `${file} supera el límite de ${most} eventos. Exporte solo una parte.`,
    blankLines: (file, most) =>
      `${file} tiene más de ${most} líneas en blanco, que es el límite. Compruebe que es el archivo correcto, o quítelas.`,
    lineLength: (file, most) =>
      `${file} tiene una línea de más de ${most} caracteres, que es el límite. Compruebe que es el archivo correcto.`,
    streams: (file, most) => `${file} supera el límite de ${most} flujos. Exporte menos.`,
    files: (file, most) => `${file} supera el límite de ${most} archivos. Elija solo una parte.`,
    nesting: (file, most) =>
      `${file} supera el límite de ${most} niveles de anidamiento. Compruebe que es el archivo correcto.`,
    folderDepth: (file, most) =>
      `${file} supera el límite de ${most} niveles de carpetas. Elija una carpeta más cercana a los registros.`,
  },
  damagedMember: (file, member) =>
    `${file} está dañado: ${quoted(member)} ya no es como se guardó. Use otra copia, o descárguelo de nuevo.`,
  otherPacking: (file, member) =>
    `En ${file}, ${quoted(member)} está dañado, o comprimido de una forma que no se puede leer. Use el archivo tal como lo guardó la aplicación.`,
  twoRates: (file, stated, held) =>
    `${file} está dañado: su sesión indica ${plain(stated)} Hz, pero su EEG ${plain(held)} Hz. Descargue la sesión de nuevo.`,
  eventTooLate: 'dista más de un año del comienzo de la sesión',
  longProgramme: (name, hours) =>
    `El programa ${quoted(name)} dura unas ${hours} horas, mucho más que una sesión. Compruebe sus rondas y sus ajustes.`,
  falseClaim: (file, claimed, held) =>
    `La cabecera de ${file} declara ${claimed} bytes de señal, pero solo hay ${held}. Copie o exporte el registro de nuevo.`,
  falseGaps: (file) =>
    `Según sus tiempos, ${file} es casi todo huecos, así que esos tiempos deben de estar mal. Exporte el registro de nuevo.`,

  headerCutOff: (file) =>
    `La cabecera de ${file} declara más de lo que contiene el archivo. Cópielo o expórtelo de nuevo.`,
  badHeader: (file, field, value) =>
    `La cabecera de ${file} tiene ${quoted(value)} como ${field}, lo que no puede ser correcto. Exporte el registro de nuevo.`,
  badRate: (file, rate) =>
    `${file} tiene una frecuencia de muestreo de ${plain(Number(rate.toPrecision(4)))} Hz, que no puede ser la de un EEG. Revise sus tiempos o expórtelo de nuevo.`,
  noChannels: (file) => `${file} no tiene ningún canal de señal. Elija el registro en sí.`,
  noUnits: (file, names) => `Los canales de ${file} que no indican unidad se leyeron como µV: ${listed(names)}.`,
  badChannels: (file, names) => `${file} marca estos canales como defectuosos: ${listed(names)}.`,
  noChannelDescribed: (file) =>
    `${file} no nombra ningún canal del registro, así que no se usa. Revise su columna "name".`,
  gaps: (file, count, seconds) =>
    `Huecos en ${file}: ${count}, con ${plain(Number(seconds.toFixed(3)))} s en total. No se usan los destellos que coinciden con un hueco.`,
  markedGaps: (file, count) =>
    `Puntos en los que ${file} marca una pausa o muestras perdidas: ${count}. No se usan los destellos que coinciden con uno.`,
  doubts: {
    tooLarge: (file, names) =>
      `Canales de ${file} demasiado grandes para ser EEG en µV: ${listed(names)}. Es probable que estén en nV o en cuentas del amplificador, o que sus electrodos estuvieran sueltos. Revise la unidad y el formato numérico de la cabecera.`,
    inVolts: (file, names) =>
      `Canales de ${file} que se leyeron como µV, pero son tan pequeños que podrían ser voltios: ${listed(names)}. Si lo son, indíquelo en la cabecera, como en "Pz (V)", o expórtelos en µV.`,
    inMillivolts: (file, names) =>
      `Canales de ${file} demasiado pequeños para ser EEG en µV: ${listed(names)}. Es probable que estén en mV o que no sean EEG. Si están en mV, indíquelo en la cabecera, como en "Pz (mV)", o expórtelos en µV.`,
    counts: (file, names) =>
      `Canales de ${file} que avanzan a pasos iguales, como nunca hace el EEG: ${listed(names)}. Es probable que sean contadores o relojes: no los decodifique.`,
    flat: (file, names) =>
      `Canales de ${file} que casi nunca cambian: ${listed(names)}. Es probable que estuvieran apagados, desconectados o saturados, o que no sean EEG: no los decodifique.`,
  },
  stepsBack: (file, at, seconds) =>
    `Las marcas de tiempo de ${file} retroceden ${plain(Number(seconds.toFixed(3)))} s en total, por primera vez a los ${decimal(at, 1)} s. Todo evento posterior que tenga su propia hora puede estar desplazado otro tanto. Use solo la parte anterior, o grabe de nuevo.`,
  twoClocks: (file, signal, names) =>
    `En ${file}, la señal ${quoted(signal)} y los marcadores de ${listed(names.map(quoted))} llevan la hora de dos relojes distintos, así que esos marcadores no se pueden situar. Uno usa probablemente la hora Unix. Configure su programa para que use el reloj de LSL, y grabe de nuevo.`,
  sharedCodes: (file, used, other, example) =>
    `En ${file}, ${quoted(used)} y ${quoted(other)} tienen los mismos códigos de marcador, así que solo se tomó lo primero como estímulos. Para usar lo otro, indique su objetivo como en ${quoted(example)}.`,

  edfFields: {
    signals: 'número de señales',
    samples: 'número de muestras por bloque',
    records: 'número de bloques',
    duration: 'duración de un bloque',
  },
  moreRecords: (file, claimed, held) =>
    `${file} contiene ${held} bloques y su cabecera declara ${claimed}, como ocurre tras un cierre inesperado. Se leyeron todos.`,
  recordWithoutTime: (file, record) =>
    `${file} es discontinuo, y su bloque ${record} no indica cuándo empieza. Exporte el registro de nuevo.`,
  noRanges: (file, names) =>
    `No se pueden leer los canales de ${file} sin un rango físico y digital válido: ${listed(names)}. Si los necesita, exporte el registro de nuevo.`,
  slowerChannels: (file, names, rate) =>
    `Los canales más lentos de ${file} se interpolaron a ${plain(rate)} Hz: ${listed(names)}.`,

  endsEarly: (file) => `${file} está cortado. Se leyó lo que contiene.`,
  damagedPart: (file) => `Se omitió una parte dañada de ${file}.`,
  noSignalStream: (file, names) =>
    `Ningún flujo de ${file} contiene una señal de muestreo regular (${has(names)}). Registre de nuevo con el flujo de EEG seleccionado.`,
  noSuchStream: (file, name, names) =>
    `No hay un flujo de señal ${quoted(name)} en ${file} (${has(names)}). Elija uno con --stream.`,
  severalStreams: (file, names) =>
    `${file} tiene varios flujos de señal, y se leyó el primero: ${listed(names)}. Elija otro en Flujo, dentro de la aplicación, o con --stream.`,
  otherPace: (file, stated, measured) =>
    `${file} declara ${plain(stated)} Hz, pero sus muestras llegaron a ${decimal(measured, 1)} Hz. Es probable que el amplificador tuviera otra frecuencia o perdiera muestras todo el tiempo. Revise sus ajustes y su conexión.`,

  noRate: (file) =>
    `${file} no tiene columna de tiempo, así que se desconoce su frecuencia de muestreo. Indíquela con --rate, o añada una columna "time" en segundos.`,
  unclearTime: (file, column) =>
    `La columna ${quoted(column)} de ${file} no permite saber la frecuencia de muestreo. Indíquela con --rate, o ponga la unidad de la columna, como en "time (ms)".`,
  ownRate: (file, rate) => `${file} indica su propia frecuencia de muestreo, ${plain(rate)} Hz, y se usó esa.`,
  timeInMilliseconds: (file) =>
    `Los tiempos de ${file} se leyeron como milisegundos. Si no lo son, indique su unidad, como en "time (s)".`,
  rowWithoutTime: (file, line) =>
    `La línea ${line} de ${file} no tiene un tiempo que se pueda leer. Escríbalo como número, o como en 2024-05-03 09:00:00.000.`,
  timeGoesBack: (file, line) =>
    `El tiempo retrocede en la línea ${line} de ${file}. Si ahí empieza otro registro, guárdelo en un archivo aparte.`,
  timesNotUsed: (file, line) =>
    `La línea ${line} de ${file} no tiene tiempo, así que no se usaron los tiempos del archivo y puede haber una pausa sin detectar. Corrija esa línea.`,
  statedRateNotUsed: (file, stated, used) =>
    `${file} declara ${plain(stated)} Hz, pero sus tiempos indican ${plain(used)} Hz, y se usó esa frecuencia. Si no es correcta, revise la unidad de los tiempos.`,
  unusualRate: (file, used, recorder, rates) =>
    `${file} se leyó a ${plain(used)} Hz, pero ${recorder} registra este aparato a ${anyOf(rates.map(plain))} Hz. O se perdieron muestras todo el tiempo, o la frecuencia indicada no es correcta.`,
  thinnedOut: (file) =>
    `${file} solo guarda una muestra de vez en cuando, y eso no basta para una P300. En Mind Monitor, ponga Recording Interval en Constant y registre de nuevo.`,
  unknownBoard: (file) =>
    `${file} parece de BrainFlow, pero su placa no es conocida, así que algunos canales podrían no ser EEG. Elija por su nombre los que sí lo son.`,
  unclearNumber: (file, line, value) =>
    `${file} mezcla puntos y comas decimales, así que ${quoted(value)}, en la línea ${line}, podría ser dos números distintos. Guárdelo sin separadores de miles.`,

  noDataFile: (header, file) =>
    `${header} necesita su señal, ${file}, que no se encuentra. Ponga juntos los dos archivos.`,
  noMarkerFile: (header, file) => `${header} nombra el archivo de marcadores ${file}, que no se encuentra.`,
  renamed: (header, stated, used) =>
    `${header} nombra ${stated}, pero parece que los archivos cambiaron de nombre, así que se leyó ${used}.`,
  badSetting: (file, key, value, allowed) =>
    `En ${file}, ${key} ${value === undefined ? 'falta' : `es ${quoted(value)}`}, pero debe ser ${allowed}. Corríjalo o exporte el registro de nuevo.`,
  oneOf: (choices) => anyOf(choices),
  aWholeNumber: 'un número entero',
  anInterval: 'el tiempo entre muestras en microsegundos, como 3906.25',
  aChannelEntry: 'un nombre, una referencia, una resolución y una unidad, como Pz,,0.1,µV',
  theChannelsListed: (count) => `el número de canales de [Channel Infos], donde hay ${count}`,
  noSamples: (file) => `${file} no contiene muestras. Copie o exporte el registro de nuevo.`,
  cutOff: (file, seconds) => `${file} está cortado. Se leyeron sus primeros ${decimal(seconds, 1)} s.`,
  vectorizedCutOff: (file) =>
    `${file} está cortado y guarda un canal tras otro, así que sus canales están incompletos. Cópielo o expórtelo de nuevo.`,
  moreThanStated: (file, points) =>
    `${file} contiene más de las ${points} muestras que declara su cabecera. El resto se omitió.`,
  lastChannelsCutOff: (file) =>
    `${file} está cortado y guarda un canal tras otro, así que sus últimos canales tienen huecos.`,
  noVoltages: (file, unit) =>
    `Ningún canal de ${file} está en V, mV, µV o nV, así que ${quoted(unit)} se leyó como µV. Las amplitudes pueden ser incorrectas.`,
  notVoltages: (file, names) => `Se omitieron los canales de ${file} que no son voltajes: ${listed(names)}.`,
  notANumber: (file, line, value) =>
    `La línea ${line} de ${file} tiene ${quoted(value)} donde debe ir un número. Corrija esa línea.`,
  wrongFieldCount: (file, line, found, expected) =>
    `La línea ${line} de ${file} tiene ${counted(found, 'valor', 'valores')} y debe tener ${expected}. Corrija esa línea.`,

  noOnsetColumn: (file) =>
    `${file} no tiene la columna "onset". Necesita una cabecera con onset, trial_type, stimulus y trial, separados por tabuladores.`,
  columnTwice: (file, column) => `${file} tiene dos columnas llamadas ${column}. Quite una o cámbiele el nombre.`,
  unclosedQuote: (file, line) => `La línea ${line} de ${file} abre unas comillas que no se cierran. Corrija esa línea.`,
  badField: (file, line, column, value, whole) =>
    `La línea ${line} de ${file} tiene ${quoted(value)} como ${column}, que debe ser ${whole ? 'un número entero' : 'un número de segundos'}. Corrija esa línea.`,
  otherTypes: (file, types) =>
    `Se omitieron las filas de ${file} que no son target ni nontarget: ${listed(types.map(quoted))}. Si alguna lo es, indíquela con --target y --nontarget.`,
  incompleteRows: (file, lines) =>
    `Se omitieron las filas de ${file} sin onset, stimulus o trial: ${lines.length === 1 ? 'línea' : 'líneas'} ${listed(lines)}.`,
  markersWithoutPlace: (file, count) => `Marcadores de ${file} omitidos por no tener posición: ${count}.`,
  noSuchMarker: (file, label, present) =>
    `No hay un marcador ${quoted(label)} en ${file} (${has(present)}). Indique uno que tenga, o ponga una tabla de eventos al lado.`,
  noSuchType: (file, label, present) =>
    `No hay un trial_type ${quoted(label)} en ${file} (${has(present)}), ni un marcador con ese nombre. Indique uno que tenga.`,
  labelInBothClasses: (label) => `${quoted(label)} figura como objetivo y como no objetivo. Indíquelo una sola vez.`,
  tableNotUsed: (file) => `Se usaron los marcadores indicados en lugar de ${file}.`,
  eventsOutside: (file, outside, all, seconds) =>
    `Se omitieron los eventos fuera de los ${decimal(seconds, 1)} s de señal de ${file}: ${outside} de ${all}. Compruebe que el registro está completo y que los inicios están en segundos.`,
  onlyTargets: (file) =>
    `${file} tiene objetivos, pero ningún no objetivo. Es probable que solo se marcaran los objetivos, o que los demás tengan una etiqueta que se omitió. Elíjala como no objetivo en la aplicación, o indíquela con --nontarget.`,
  eventsAtOneTime: (file, count) =>
    `Eventos de ${file} en el mismo instante que otro: ${count}. Compruebe si hay filas repetidas.`,

  noChannel: (file, name, names) => `No hay un canal ${name} en ${file} (${has(names)}). Elija uno con --channels.`,
  noEogChannel: (file, name, names) =>
    `No hay un canal ${name} en ${file} (${has(names)}). Elija uno con --eog, o use --eog none.`,
  ambiguousChannel: (file, name, matches) =>
    `Más de un canal de ${file} podría ser ${name}: ${listed(matches)}. Indique su nombre exacto, o cambie uno en la cabecera.`,
  nothingToDecode: (file, names) =>
    `No se eligió ningún canal de EEG de ${file} (${has(names)}). Elija uno con --channels.`,
  eogIsDecoded: (name) =>
    `${name} no puede decodificarse y ser a la vez la referencia de EOG. Cambie --channels o --eog.`,

  notAModel: (file) => `${file} no es un modelo, o está cortado. Cree uno con el comando train.`,
  newerModel: (file, version, known) =>
    `${file} es un modelo de la versión ${version}, y esta aplicación lee hasta la ${known}. Actualice p300-classroom.`,
  unknownDecoder: (file, decoder, known) =>
    `${file} necesita el decodificador ${quoted(decoder)}, y esta versión tiene ${listed(known)}. Actualice p300-classroom o entrene de nuevo.`,
  damagedModel: (file, field) =>
    `El modelo ${file} está dañado en ${field}. Restáurelo desde una copia o entrene de nuevo.`,
};
