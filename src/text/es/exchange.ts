import type { exchange as english } from '../en/exchange';
import { counted } from './grammar';

const profiles = (count: number): string => counted(count, 'perfil', 'perfiles');
const sessionsIn = (count: number): string => counted(count, 'sesión', 'sesiones');

export const exchange: typeof english = {
  fromHome: 'Restaurar o unirse a un grupo',
  awaitedSession:
    'El EEG y las respuestas de esta sesión aún no han llegado a este equipo. Espere a la carpeta compartida o restaure un archivo que la contenga.',
  groups: {
    title: 'Grupos',
    about:
      'Un grupo, como una escuela, permite a sus niños jugar en cualquiera de sus equipos, y guarda una copia cifrada de sus datos en una carpeta compartida.',
    label: 'Grupo',
    none: 'Ninguno: solo en este equipo',
    holds: (name, children) => `${name}: ${profiles(children)}`,
    make: 'Crear un grupo',
    makeAction: 'Crear el grupo',
    join: 'Unirse a un grupo',
    name: 'Nombre del grupo',
    passphrase: 'Frase de acceso',
    passphraseAbout: (least) => `Al menos ${least} letras. Cuatro palabras sin relación forman una buena.`,
    again: 'Repita la frase de acceso',
    cannotRecover:
      'Anote la frase de acceso y guárdela bien. Si se pierde no se puede recuperar, y sin ella ningún equipo nuevo podrá abrir los archivos del grupo.',
    willHold: (children) => `Incluirá ${profiles(children)} de este equipo.`,
    badName: 'Dé al grupo un nombre que no tenga otro grupo de este equipo.',
    short: (least) => `La frase de acceso debe tener al menos ${least} letras.`,
    differs: 'Las dos frases no coinciden. Escriba ambas de nuevo.',
    askTitle: 'La frase de acceso del grupo',
    askAbout: 'Estos archivos están cifrados. Quien creó el grupo eligió su frase de acceso.',
    open: 'Abrir',
    wrong: 'Esa frase no lo abre. Inténtelo de nuevo.',
    add: (children) => `Añadir niños sin grupo (${children})`,
    addTitle: (name) => `Añadir niños a ${name}`,
    addAbout: 'Todos sus datos pasarán a los demás equipos del grupo. Después no se podrán cambiar de grupo.',
    addAction: 'Añadir al grupo',
  },
  folder: {
    none: 'No tiene carpeta compartida. Elija una unidad de red, una memoria USB o una carpeta que sincronice OneDrive o Google Drive.',
    chosen: (name, at) => `Carpeta compartida: «${name}».${at ? ` Último intercambio: ${at}` : ''}`,
    last: (group, at) => `${group}, último intercambio: ${at}`,
    unsupported:
      'Este navegador no puede escribir en una carpeta. Use Chrome o Edge, o lleve las novedades del grupo en un archivo.',
    choose: 'Elegir una carpeta',
    change: 'Elegir otra carpeta',
    stop: 'Dejar de usar la carpeta',
    trouble: {
      permission: (group) => `El navegador necesita su permiso para seguir usando la carpeta compartida de ${group}.`,
      failed: (group) =>
        `No se pudo acceder a la carpeta compartida de ${group}. Compruebe que su disco está conectado y tiene espacio. Mientras tanto se puede jugar.`,
      newer: (group) =>
        `Otro equipo de ${group} tiene una versión más reciente de la aplicación. Actualice este para seguir intercambiando datos.`,
    },
    mend: { allow: 'Permitir', again: 'Reintentar' },
  },
  news: {
    title: 'Guardar sus novedades en un archivo',
    about:
      'El archivo cifrado contiene todo lo que se sabe de los niños del grupo, y el EEG de las sesiones desde este día. Sin día, contiene todas las sesiones. En el otro equipo, ábralo con «Restaurar desde un archivo».',
    since: 'Sesiones desde',
    action: 'Guardar el archivo',
    name: (day) => `p300-classroom-novedades-${day}.zip`,
  },
  file: {
    title: 'Copia de seguridad',
    about:
      'Un solo archivo, sin cifrar, guarda todo lo de este equipo salvo el PIN y la configuración. Al restaurar, una copia o las novedades de un grupo se unen a lo que hay aquí.',
    last: (at) => (at ? `Última copia: ${at}` : 'Aún no se ha hecho ninguna copia.'),
    save: 'Copiar todo',
    name: (day) => `p300-classroom-copia-${day}.zip`,
    offered:
      'El navegador recibió el archivo. Compruebe que está en sus descargas: hasta que lo confirme, no cuenta como copia.',
    plain: 'No está cifrado, así que guárdelo en un lugar seguro.',
    encrypted: 'Solo se abre con la frase de acceso del grupo.',
    confirm: 'El archivo está guardado',
    unreadable: (paths) =>
      `Estas partes del archivo no se pudieron volver a leer y no se restaurarán: ${paths.join(', ')}`,
    restore: 'Restaurar desde un archivo',
    restoreFolder: 'Restaurar desde una carpeta',
    steps: { writing: 'Copiando', checking: 'Comprobando la copia', restoring: 'Restaurando' },
    stayedErased: (nickname) => `${nickname} está en esa copia, pero su perfil se borró, así que no se restauró.`,
    bringBack: (nickname) => `Recuperar a ${nickname}`,
  },
  refusals: {
    stopped:
      'La restauración se quedó a medias. Libere espacio en el disco y restaure de nuevo: seguirá donde se detuvo.',
    notBackup: (name) =>
      `${name} está incompleto o no es una copia de esta aplicación. No se cambió nada. Use otro ejemplar de la copia.`,
    damaged: (name, path) =>
      `${name} está dañado: ${path} falta o no se puede leer. No se cambió nada. Use otro ejemplar de la copia.`,
    noGroup: (name) =>
      `La carpeta «${name}» no contiene ningún grupo. Elija la misma que en los demás equipos del grupo, cuando haya terminado de copiarse.`,
    needsPassphrase: (name) =>
      `${name} está cifrado. Indique la frase de acceso de su grupo en P300_PASSPHRASE o con --passphrase.`,
    wrongPassphrase: (name) => `La frase de acceso no abre ${name}. Indique aquella con la que se creó su grupo.`,
  },
  merge: {
    title: (source, at) => `Desde ${source}, ${at}`,
    nothing: 'No se añadió nada: este equipo ya tiene todo eso, o algo posterior.',
    counts: ({ children, sessions, programmes, notes, decisions, erased }) =>
      [
        `Se añadieron ${profiles(children)}, ${sessionsIn(sessions)} y ${counted(programmes, 'programa')}.`,
        notes > 0 && `Notas y puntuaciones añadidas: ${notes}.`,
        decisions > 0 && `Nombres, ajustes y marcas cambiados: ${decisions}.`,
        erased > 0 && `Registros borrados, como en otro equipo: ${erased}.`,
      ]
        .filter(Boolean)
        .join(' '),
    noPin: 'El PIN no viaja con los datos, y este equipo no tiene ninguno. Ponga uno más abajo.',
    overruledTitle: 'Donde las dos partes diferían, se conservó la decisión más reciente:',
    overruled: (what, kept, lost, wasHere) =>
      wasHere ? `${what}: ahora ${kept}, en lugar de ${lost}.` : `${what}: sigue siendo ${kept}, y no ${lost}.`,
    otherVersion: (what, wasHere) =>
      `${what}: ${wasHere ? 'la otra versión sustituyó a la de este equipo' : 'se mantiene la versión de este equipo'}.`,
    values: { true: 'sí', false: 'desactivado', null: 'ninguno' },
    fields: {
      nickname: 'apodo',
      avatar: 'dibujo',
      paceMs: 'ritmo',
      volume: 'límite de volumen',
      language: 'idioma',
      colourBlind: 'colores para daltonismo',
      reducedMotion: 'menos movimiento',
      answersOnly: 'solo respuestas',
      programmeId: 'programa asignado',
      joinedTo: 'unido a',
      programme: 'programa',
      competition: 'competición',
      'session/childId': 'quién jugó una sesión',
      'session/leftOut': 'una sesión excluida',
      'session/date': 'la fecha de una sesión',
      other: 'una nota o puntuación',
    },
  },
  same: {
    open: 'Unir con otro perfil',
    offer: (nickname) => `«${nickname}» puede ser la misma persona, añadida en otro equipo.`,
    join: 'Unirlos',
    title: (nickname) => `¿Qué perfil es también ${nickname}?`,
    other: 'El otro perfil',
    about: (nickname) =>
      `Sus sesiones, animales, notas y puntuaciones pasan a ${nickname}, cuyo nombre y ajustes se mantienen. Se pueden volver a separar.`,
    action: 'Unir en un solo perfil',
    joined: (nickname) => `El perfil «${nickname}» está unido a este.`,
    part: 'Volver a separarlos',
  },
  erasure: {
    withFolder: (name) =>
      `También se elimina de la carpeta compartida «${name}» en cuanto esté accesible, y después de los demás equipos del grupo.`,
    noFolder:
      'El grupo no tiene aquí carpeta compartida, así que no se limpia ninguna. Sus demás equipos lo borran al recibir las novedades de este.',
    noGroup: 'Otro equipo solo lo borra cuando restaura una copia posterior de este.',
    elsewhere:
      'Las copias de seguridad, descargas, exportaciones y carpetas que ya no se usan lo conservan: debe eliminarlas usted.',
  },
  date: {
    label: 'El día en que se jugó',
    about: 'Úselo si el reloj del equipo estaba mal. Ponga también el reloj en hora.',
  },
  warnings: {
    overdue: (sessions, at) =>
      `${at ? `La última copia es del ${at}` : 'No se ha hecho ninguna copia'}, y con este equipo se ${sessions === 1 ? 'perdería' : 'perderían'} ${sessionsIn(sessions)}. Haga una copia en Área clínica, Datos.`,
    oldFolder: (name) =>
      `Las sesiones ya no se copian en «${name}», porque ahora las carpetas se cifran. En Área clínica, Datos, cree un grupo y elija su carpeta. Luego elimine las copias antiguas, que no están cifradas.`,
    future: (at) => `Hay una sesión con fecha ${at}, que es futura. Revise el reloj de este equipo.`,
    correct: 'Corregir la fecha',
    arriving: (sessions) =>
      `El EEG de ${counted(sessions, 'sesión anterior', 'sesiones anteriores')} aún está llegando. Mientras tanto se puede jugar.`,
    incomplete: (sessions) =>
      `Falta el EEG de ${sessionsIn(sessions)}, porque una restauración se detuvo o su archivo solo tenía otras posteriores. En Área clínica, Datos, restaure un archivo que las contenga.`,
    notKept: 'El navegador puede borrar estos datos. Haga copias.',
  },
};
