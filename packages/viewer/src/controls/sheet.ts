/** The viewer lives in a shadow root, so these rules neither reach a host's page nor are reached by it. */
export const SHEET = `
* { box-sizing: border-box }
[hidden] { display: none !important }
.viewer { display: flex; flex-direction: column; height: 100%; overflow: hidden; background: var(--background);
  color: var(--text); font: 14px/1.4 var(--font); container-type: inline-size }
.bar { display: grid; grid-template-columns: minmax(0, 1fr) auto minmax(0, 1fr); gap: 8px 16px; align-items: center;
  padding: 10px 16px; background: var(--panel); border-bottom: 1px solid var(--border) }
.bar:empty { display: none }
h1, h2, h3, p { margin: 0; overflow-wrap: anywhere }
h1, h2 { font-size: 17px; font-weight: 600 }
h1 { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
h3 { margin: 14px 0 4px; font-size: 13px; font-weight: 600 }
p, small, dt, output { color: var(--quiet); font-size: 13px }
a { display: block; margin-top: 6px; color: var(--link); overflow-wrap: anywhere }
button, input { height: 32px; padding: 0 10px; border: 1px solid var(--border); border-radius: 6px; font: inherit;
  color: inherit; background: var(--background) }
button { min-width: 32px; cursor: pointer }
button:hover:enabled, button[aria-pressed="true"] { background: var(--border) }
button:disabled { opacity: 0.4; cursor: default }
::placeholder { color: var(--quiet) }
:focus-visible { outline: 2px solid var(--link); outline-offset: -2px }
.layers { position: relative; grid-column: -3; display: flex; gap: 4px; align-items: center }
.layers input { width: 64px; text-align: center; appearance: textfield }
.layers input::-webkit-inner-spin-button { display: none }
.layers output { position: absolute; left: calc(100% + 10px); max-width: 160px; overflow: hidden; white-space: nowrap;
  text-overflow: ellipsis; color: var(--text) }
.search { position: relative; grid-column: -2; justify-self: end; width: min(100%, 280px) }
.search input { width: 100% }
.stage { position: relative; flex: 1; min-height: 0; overflow: hidden }
.stage canvas { position: absolute; width: 100%; height: 100%; cursor: grab; touch-action: none }
.legend { flex: none; max-height: 25%; padding: 6px 0; overflow: hidden auto; border-top: 1px solid var(--border) }
.legend canvas { display: block }
.panel { position: absolute; z-index: 1; padding: 12px; border: 1px solid var(--border); border-radius: 8px;
  background: var(--panel); box-shadow: 0 6px 24px #0004 }
.results { z-index: 2; top: 38px; width: 100% }
.details { top: 12px; right: 12px; width: 340px; max-height: calc(100% - 24px); overflow: auto }
.details header { display: flex; gap: 8px; justify-content: space-between; align-items: start }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 3px 12px; margin: 12px 0 0; overflow-wrap: anywhere }
dd { margin: 0; font-size: 13px }
.node { display: flex; gap: 8px; align-items: center; width: 100%; height: 28px; padding: 0 6px; border: 0;
  background: none; text-align: left }
.node i { flex: none; width: 9px; height: 9px; border-radius: 50% }
.node bdi { flex: 1; overflow: hidden; white-space: nowrap; text-overflow: ellipsis }
.tooltip { max-width: 320px; padding: 4px 8px; pointer-events: none; overflow-wrap: anywhere }
.zoom { position: absolute; left: 12px; bottom: 12px; display: flex; gap: 4px }
.notice { position: absolute; top: 45%; width: 100%; text-align: center; font-size: 16px }
@container (max-width: 720px) {
  .bar { grid-template-columns: auto minmax(0, 1fr) }
  .title { grid-column: 1 / -1 }
  .layers output { position: static }
  .details { top: auto; bottom: 12px; left: 12px; width: auto; max-height: 45% }
}`;
