import type { sessions as english } from '../en/sessions';
import { anyOf } from './grammar';

const at = (field: string): string => (field ? `${field}: ` : '');

export const sessions: typeof english = {
  notJson: (name, fault) => `${name} no es JSON válido (${fault}). Corríjalo en ese punto o use una copia nueva.`,
  newer: (name, version, known) =>
    `${name} tiene la versión ${version} del formato, y esta aplicación lee hasta la ${known}. Actualice p300-classroom para abrirlo.`,
  badProgramme: (name, field, fault) =>
    `No se puede jugar ${name}. ${at(field)}${fault.replace(/\.$/, '')}. Corríjalo e inténtelo de nuevo.`,
  damaged: (name, field, fault) => `${name} está dañado (${at(field)}${fault}). Descargue la sesión de nuevo.`,
  notZip: (name) =>
    `${name} no es un archivo zip completo. Indique una sesión descargada de la aplicación, o descárguela de nuevo.`,
  lacks: (name, file) =>
    `${name} no contiene ${file}, así que no es una sesión completa. Descargue la sesión de nuevo.`,
  otherSignal: (name) =>
    `El EEG de ${name} tiene canales distintos de los que registró su sesión. Descargue la sesión de nuevo.`,
  signalEndsEarly: (name) =>
    `El EEG de ${name} termina antes de su último estímulo, así que se omiten los puntos de atención posteriores.`,
  noProgramme: (name, builtIn) =>
    `No hay ningún programa ni archivo llamado ${name}. Elija ${anyOf(builtIn)}, o indique la ruta de un archivo.`,
  serve: {
    port: 'el puerto en el que servir; los datos guardados dependen del puerto, así que use siempre el mismo',
    noOpen: 'no abrir un navegador',
    lsl: 'iniciar también el puente de Lab Streaming Layer',
    badPort: 'Indique un número entero de 1 a 65535.',
    unknownCommand: (name, known) => `No hay ningún comando llamado ${name}. Elija ${anyOf(known)}.`,
    running: (url) => `p300-classroom está en ${url} (Ctrl+C lo detiene)`,
    busy: (port) =>
      `El puerto ${port} está en uso. Si p300-classroom ya está en marcha, abra http://127.0.0.1:${port}. Si no, cierre el otro programa: los datos guardados dependen del puerto, así que con --port empezaría sin ellos.`,
    cannotListen: (port, code) => `No se puede servir en el puerto ${port} (${code}). Elija otro con --port.`,
    foreignHost: 'p300-classroom solo responde en la dirección que mostró al iniciarse.',
    lan: 'permitir que un visor autónomo se vincule por la red local, con HTTPS',
    lanAddress: 'con --lan, la única dirección IPv4 de este equipo en la que escuchar (por defecto: todas)',
    usb: 'permitir que un visor autónomo se vincule por cable USB, tras adb reverse',
    headsetPort: 'el puerto que abre el visor (por defecto: el siguiente a --port)',
    badAddress: 'Indique una dirección IPv4 de este equipo, como 192.168.1.20.',
    needs: (flag, other) => `${flag} no tiene efecto por sí solo. Añada ${other}.`,
    noHeadsetPort: 'El visor necesita un puerto propio. Elija otro con --headset-port.',
    cannotListenForHeadset: (address, port, code) =>
      code === 'EADDRNOTAVAIL'
        ? `${address} no es una dirección de este equipo. Corrija --lan-address u omítalo.`
        : `No se puede esperar a un visor en el puerto ${port} (${code}). Elija otro con --headset-port.`,
    certificateNotKept: (path) =>
      `No se pudo guardar el certificado en ${path}, así que el visor volverá a avisar tras cada reinicio.`,
    headsetAt: (urls) =>
      urls.length > 0
        ? `Un visor se vincula en ${anyOf(urls)}`
        : 'Un visor podrá vincularse cuando este equipo se conecte a una red',
    notBuilt: 'La aplicación no está compilada. Ejecute antes npm run build.',
  },
  simulate: {
    description: 'Jugar un programa entero con un niño simulado, sin navegador',
    programme: 'el nombre de un programa incluido, o un archivo de programa',
    seed: 'una misma semilla da siempre la misma sesión',
    attention: 'la fracción del tiempo en que el niño atiende una vez terminada la calibración',
    noEeg: 'jugar solo con las respuestas',
    sessions: 'jugar las primeras sesiones de un perfil inventado y guardarlas como copia de seguridad',
    badSessions: (most) => `Indica un número entero de 1 a ${most}.`,
    columns: ['Sesión', 'Rondas', 'Animales', 'Chispas', 'Puntos'],
    out: 'dónde escribir la sesión o, con --sessions, la copia de seguridad',
    wave: 'multiplica la P300 de este niño, de modo que 0 es un niño sin ella',
    badWave: (most) => `Indique un número de 0 a ${most}, como 0.5.`,
    badSeed: 'Indique un número entero.',
    badAttention: 'Indique un número de 0 a 1, como 0.5.',
    progress: (round, of) => `Ronda ${round} de ${of}`,
  },
  records: {
    description: 'Une copias de seguridad de cualquier versión como lo haría la aplicación, y lista los perfiles',
    files: 'copias de seguridad, las novedades de un grupo o su carpeta compartida',
    passphrase: 'abre los archivos cifrados de un grupo',
    out: 'guardar además el resultado como una sola copia sin cifrar',
    columns: ['Apodo', 'Sesiones', 'Estrellas', 'Especies'],
    none: 'Estas copias no contienen ningún perfil.',
  },
  report: {
    description: 'Recalcular las cifras de una sesión a partir de su EEG en bruto y sus eventos',
    file: 'una sesión descargada de la aplicación o escrita por simulate',
  },
};
