const FOLDER = '../../../assets/sounds';
const FILES = import.meta.glob<string>('../../../assets/sounds/*.{wav,ogg}', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

export async function fetchAudio(context: BaseAudioContext, url: string): Promise<AudioBuffer> {
  const response = await fetch(url);
  return context.decodeAudioData(await response.arrayBuffer());
}

/** One sound file. */
export class SoundFile {
  /** Null until the file is decoded. */
  buffer: AudioBuffer | null = null;
  private loading = false;
  private attempts = 0;

  constructor(
    private readonly context: BaseAudioContext,
    readonly name: string,
  ) {
    void this.load();
  }

  /** It has failed more than once, so an adult should know. */
  get missing(): boolean {
    return this.attempts > 2 && !this.buffer;
  }

  /** Does nothing if the file is here or on its way. */
  async load(): Promise<void> {
    if (this.buffer || this.loading) return;
    this.loading = true;
    this.attempts++;
    const url = FILES[`${FOLDER}/${this.name}.wav`] ?? FILES[`${FOLDER}/${this.name}.ogg`];
    this.buffer = await fetchAudio(this.context, url).catch(() => null);
    this.loading = false;
  }
}
