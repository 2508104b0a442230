// A text editor: selection in any script and direction, the clipboard, undo, and input methods.
import {
  Application,
  Button,
  Font,
  Label,
  Panel,
  SceneNode,
  TextField,
  Theme,
  UiScene,
} from 'inkframe';

const LOG = `The north light was lit at dusk, and the ferry came in on the tide 🌊
The pilot called out «مرحبا بكم في الميناء» and the mate answered ברוכים הבאים.

灯台の光が見えた。港まであと少しだ。등대가 보인다!
Маяк горит, море спокойно. Το φως του φάρου φαίνεται από μακριά.
दीपस्तंभ की रोशनी दूर तक जाती है। แสงจากประภาคารส่องไปไกล
وصلت السفينة رقم 42 إلى الميناء عند الغروب.

Each of these is one step for the caret: é 👩‍🚀 🇯🇵 👍🏽
Drag, double-click, paste, undo, or write with an input method.

The wind went round to the west after midnight.
Two gulls, one cat, and no other visitors.`;

const font = Font.default({ size: 15 });
const theme = new Theme({ font });

class TextEditor extends Application {
  private readonly editor = new TextField({
    value: LOG,
    multiline: true,
    theme: theme.with({
      font: font.with({ size: 18, lineSpacing: 6 }),
      padding: 18,
      controlHeight: 52,
    }),
    layout: { grow: 1, basis: 0 },
  });
  private readonly undo = new Button({ text: 'Undo', onClick: () => this.editor.undo() });
  private readonly redo = new Button({ text: 'Redo', onClick: () => this.editor.redo() });
  private readonly status = new Label({ color: theme.mutedText, font: font.with({ size: 13 }) });

  override onStartup(): void {
    const { editor, undo, redo, status } = this;
    const title = new TextField({ value: 'Harbour log · 航海日誌', layout: { grow: 1 } });
    const search = new TextField({ placeholder: 'Find…', onSubmit: (text) => this.find(text) });
    const toolbar = new SceneNode({
      layout: { direction: 'row', gap: 10 },
      children: [title, search, undo, redo],
    });
    const scene = new UiScene({ theme, layout: { direction: 'column', padding: 20 } });
    scene.add(new Panel({ layout: { grow: 1, gap: 14 }, children: [toolbar, editor, status] }));
    this.scenes.push(scene);
    editor.focus();
    editor.select(LOG.indexOf('the ferry'), LOG.indexOf(' في'));
  }

  override update(): void {
    const { value, selectionStart, selectionEnd, canUndo, canRedo } = this.editor;
    this.undo.enabled = canUndo;
    this.redo.enabled = canRedo;
    this.status.text = `Length ${value.length}   ·   ${selectionEnd - selectionStart} selected`;
  }

  /** Selects the next match, going round at the end. */
  private find(text: string): void {
    const { editor } = this;
    const next = editor.value.indexOf(text, editor.selectionEnd);
    const start = next < 0 ? editor.value.indexOf(text) : next;
    if (start < 0) return;
    editor.select(start, start + text.length);
    editor.focus();
  }
}

void new TextEditor({
  title: 'Text editor',
  width: 880,
  height: 540,
  resizable: true,
  clearColor: '#0d1019',
}).run();
