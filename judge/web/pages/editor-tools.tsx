const FONT_SIZES_PX = [11, 12, 13, 14, 15, 16, 18, 20, 24];
const USUAL_FONT_PX = 14;

/** The rows above the editor. Run and Submit are one group, so a narrow pane never parts them. */
export function EditorTools({ hasRuns }: { hasRuns: boolean }) {
  return (
    <>
      <div class="strip tools">
        <div>
          <select id="language" class="quiet" aria-label="Language" autocomplete="off">
            <option value="ts">TypeScript</option>
            <option value="js">JavaScript</option>
          </select>
          <button type="button" id="format" class="quiet" title="Shift+Alt+F" aria-keyshortcuts="Shift+Alt+F">
            Format
          </button>
          <button type="button" id="upload" class="quiet">
            Upload
          </button>
          <input id="file" type="file" accept=".ts,.js,.mts,.mjs,.cts,.cjs,.txt" hidden />
          <button type="button" id="reset" class="quiet" title="Go back to the starter file">
            Reset
          </button>
          <button
            type="button"
            id="settings-toggle"
            class="quiet icon"
            title="Editor settings"
            aria-label="Editor settings"
            aria-expanded="false"
            aria-controls="settings"
          >
            <svg viewBox="0 0 16 16" aria-hidden="true">
              <path d="M1 4.5h7m4 0h3M1 11.5h3m4 0h7" />
              <circle cx="10" cy="4.5" r="2" />
              <circle cx="6" cy="11.5" r="2" />
            </svg>
          </button>
        </div>
        <div class="go">
          <button type="button" id="run" title="Ctrl+Shift+Enter" hidden={!hasRuns}>
            Run examples
          </button>
          <button type="button" id="submit" class="primary" title="Ctrl+Enter" aria-keyshortcuts="Control+Enter">
            Submit <kbd>Ctrl+Enter</kbd>
          </button>
        </div>
      </div>
      <div id="settings" class="strip" hidden>
        <label class="setting">
          Font size
          <select id="font" autocomplete="off">
            {FONT_SIZES_PX.map((px) => (
              <option value={px} selected={px === USUAL_FONT_PX}>
                {px} px
              </option>
            ))}
          </select>
        </label>
        <label class="setting">
          <input id="vim" type="checkbox" autocomplete="off" /> Vim keys
        </label>
      </div>
    </>
  );
}
