import type { teacher as english } from '../en/teacher';

/** The teacher says "tú", and no word here takes the child's gender. */
export const teacher: typeof english = {
  language: 'es',
  welcome: (nickname) => `¡Hola, ${nickname}! Pulsa el botón verde para jugar.`,
  welcomeVisitor: '¡Hola! Habrá imágenes con destellos. La tecla Espacio los detiene.',
  go: 'Jugar',
  ready: '¿Empezamos? Pulsa el botón verde.',
  game: (name) => (name.endsWith('?') ? name : `¡Vamos a jugar a ${name}!`),
  learnt: '¿Lo intentamos?',
  showAgain: 'Verlo otra vez',
  practised: '¡Buena práctica! Ahora irá más rápido.',
  ring: '¡Sigue mirando, y el aro brillará y atrapará chispas!',
  fullRing: '¡Llenaste el aro!',
  thinking: '¡Gracias! La computadora está aprendiendo tus ondas cerebrales.',
  again: 'Vamos a intentarlo otra vez.',
  right: ['¡Sí!', '¡Eso es!', '¡Qué buen ojo!', '¡Muy bien!', '¡Genial!'],
  look: ['¡Buen intento! Aquí está.', '¡Casi! Era esta.', 'Era difícil. ¡Mira!', 'Vamos a verlo.'],
  stars: ['No te rendiste. ¡Muy bien!', 'Dos estrellas. ¡Buen trabajo!', 'Tres estrellas. ¡Fantástico!'],
  attentionStar: '¡Una estrella dorada por mirar tan bien!',
  streak: (count) => `¡${count} aciertos seguidos!`,
  farewell: (nickname) => `Ya terminamos, ${nickname}. ¡Gracias por jugar!`,
  personalBest: (nickname) => `Ya terminamos, ${nickname}. ¡Es tu nuevo récord!`,
  keepsake: (thing) => `¡Ganaste ${thing}! Mira en tu clase la próxima vez.`,
  greeting: '¡Hola! Pulsa el botón verde cuando quieras.',
  sit: 'Siéntate en tu silla y mira al frente.',
  paused: 'Vamos a descansar un poquito.',
  waiting: 'Un momento. La computadora necesita ayuda.',
  replay: {
    calibrating: (name) => `Aprendiendo de ${name}`,
    playing: (name) => `Puntuando ${name}`,
  },
};
