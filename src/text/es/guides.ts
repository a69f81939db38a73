import type { guides as english } from '../en/guides';
import { app } from './app';
import { fitting } from './fitting';

const { home, child, start, play, ending } = app;

export const guides: typeof english = {
  print: 'Imprimir',
  setUp: {
    title: 'Cómo preparar el equipo',
    intro: 'Se hace una vez, sin nadie esperando. Necesita el amplificador (la caja o la banda de los electrodos).',
    warning: fitting.connect.safety,
    steps: {
      open: `Abra la aplicación en Chrome o Edge y pulse **${fitting.open}**. Use siempre el mismo navegador y la misma dirección: ahí se guardan los registros.`,
      connect: 'Elija su amplificador y selecciónelo en la lista del navegador. El equipo lo recuerda.',
      inputs: `Deje las entradas que aparecen. En un Cyton, conecte los cuatro cables como en el dibujo y rotúlelos. Pulse **${fitting.inputs.save}**.`,
      room: `En **${fitting.room}**, indique dónde se juega y pruebe el sonido. Luego pulse **${fitting.check.done}**.`,
      protect:
        'En **Área clínica › Datos**, cree un grupo o únase a uno, elija su carpeta compartida y ponga un PIN, que protege los informes y los ajustes.',
      children: `Pulse **${home.add}**, o **${app.list.title}** desde una hoja de cálculo. Use apodos. En los **${child.editTitle}** de cada uno están el idioma, el volumen, los colores y el ritmo: pruebe 400 ms antes de los 9 años.`,
    },
    troubles: [
      ['El amplificador no está en la lista', 'Enciéndalo y cierre cualquier otro programa que lo use.'],
      [
        'Quiere practicar antes',
        `Elija a un niño, pulse **${start.change}** y elija **${start.sources.simulator.name}**. No cuenta para nada.`,
      ],
      [
        'La señal llega a ráfagas',
        'Se puede jugar, pero los premios tardan. Muestre el mensaje al personal de informática.',
      ],
      [
        'Los perfiles no aparecen',
        'Abra el navegador y la dirección de siempre, o restaure una copia en **Área clínica › Datos**.',
      ],
    ],
  },
  session: {
    title: 'Una sesión',
    intro: 'La sesión habitual dura unos 15 minutos. La maestra de la pantalla explica los juegos.',
    warning:
      'Quédese a su lado. Si siente mareo o náuseas, tiene sacudidas o se queda con la mirada fija sin responder, pulse **Espacio** para detener los destellos y pida ayuda.',
    steps: {
      pick: `Elija a alguien en **${home.turns.due}**: no ha jugado hoy, ni tres días desde el lunes.`,
      fit: `Dígale que los electrodos solo escuchan y póngale estos. Para un gorro o una banda, pulse **${fitting.check.showHow}**.`,
      start: `Pulse **${start.start}** cuando no haya ninguna luz roja. Cada luz dice qué hacer.`,
      play: `Se responde con el ratón, la pantalla táctil o el teclado. **${play.pauseKey}** pausa. Para acabar antes, pause y pulse **${play.finish}**, que pide el PIN.`,
      end: 'La sesión termina y se guarda sola. Quite los electrodos y límpielos como indique su fabricante.',
      checkUp:
        'A veces la primera página muestra **Revisiones**: una prueba de seis minutos, sin electrodos. Hágala antes del juego de ese día.',
    },
    troubles: [
      ['El juego se pausa con un mensaje', 'Haga lo que dice. El juego seguirá solo.'],
      ['«Señal débil»', 'Vuelva a apretar ese electrodo. El niño no pierde nada.'],
      [`«${play.answersOnly}»`, 'Deje que siga y recoloque los electrodos la próxima vez. Nunca es culpa suya.'],
      [
        'Se cerró el navegador o se fue la luz',
        `Elija al niño y pulse **${start.goOn}**. Se pierden dos segundos como mucho.`,
      ],
      ['Terminó antes de tiempo', `Pulse **${ending.mistake}** ese mismo día.`],
      [
        'No se encuentra el amplificador',
        `Pulse **${fitting.away.withoutEeg}**, que pide el PIN. Los aciertos siguen dando animales.`,
      ],
    ],
  },
  trouble: { title: 'Si algo va mal', seen: 'Qué pasa', remedy: 'Qué hacer' },
};
