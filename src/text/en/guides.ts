import { app } from './app';
import { fitting } from './fitting';

const { home, child, start, play, ending } = app;

/** The assistant's two printed pages. `**` marks a label on the screen. After a change, run `npm run guides`. */
export const guides = {
  print: 'Print',
  setUp: {
    title: 'Setting up the computer',
    intro:
      'Do this once, with no child waiting. You need the amplifier (the box or band that the electrodes belong to).',
    warning: fitting.connect.safety,
    steps: {
      open: `Open the app in Chrome or Edge, and press **${fitting.open}**. Always use the same browser and address: the records are kept there.`,
      connect: 'Choose your amplifier, then pick it from the browser’s list. The computer remembers it.',
      inputs: `Keep the inputs that are filled in. On a Cyton, plug in the four leads as shown, and label each. Press **${fitting.inputs.save}**.`,
      room: `Under **${fitting.room}**, say where children play, and try the sound. Then press **${fitting.check.done}**.`,
      protect:
        'Under **Clinician › Data**, make or join a group, choose its shared folder, and set a PIN. The PIN keeps children out of reports and settings.',
      children: `Press **${home.add}**, or **${app.list.title}** from a spreadsheet. Use nicknames. Each child’s **${child.editTitle}** hold their language, volume, colours and pace: try 400 ms under age 9.`,
    },
    troubles: [
      ['The amplifier is not in the list', 'Switch it on, and close any other program that uses it.'],
      [
        'You want to practise first',
        `Pick a child, press **${start.change}** and choose **${start.sources.simulator.name}**. It counts for nothing.`,
      ],
      ['“The signal comes in bursts”', 'Play works, but rewards come late. Show the message to your IT staff.'],
      ['The children have gone', 'Open the usual browser and address, or restore a backup under **Clinician › Data**.'],
    ],
  },
  session: {
    title: 'A child’s session',
    intro: 'The usual session takes about 15 minutes. The teacher on the screen explains the games.',
    warning:
      'Stay with the child. If they feel dizzy or sick, twitch, or stare without answering, press **Space** to stop the flashing, and get help.',
    steps: {
      pick: `Pick a child under **${home.turns.due}**: they have not played today, nor on three days since Monday.`,
      fit: `Tell them that electrodes only listen, and put these on. For a cap or a headband, press **${fitting.check.showHow}**.`,
      start: `Press **${start.start}** once no light is red. Each light says what would help.`,
      play: `The child answers by mouse, touch or keyboard. **${play.pauseKey}** pauses. To end early, pause and press **${play.finish}**, which asks for the PIN.`,
      end: 'The session ends and saves by itself. Take off the electrodes, and clean them as their maker says.',
      checkUp:
        'Now and then the first page shows **Check-ups**: a six-minute test with no electrode. Do it before that day’s game.',
    },
    troubles: [
      ['The game pauses with a message', 'Do what it says. The game goes on by itself.'],
      ['“Poor signal”', 'Press that electrode back into place. It costs the child nothing.'],
      [`“${play.answersOnly}”`, 'Let them play on, and refit the electrodes next time. It is never the child’s fault.'],
      [
        'The browser closed, or the power went',
        `Pick the child and press **${start.goOn}**. At most two seconds are lost.`,
      ],
      ['You finished too soon', `Press **${ending.mistake}**, on the same day.`],
      [
        'The amplifier is not found',
        `Press **${fitting.away.withoutEeg}**, which asks for the PIN. Right answers still win animals.`,
      ],
    ],
  },
  trouble: { title: 'When something goes wrong', seen: 'What happens', remedy: 'What to do' },
};
