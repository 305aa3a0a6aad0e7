import "./no-eval.ts";
import { createRoot } from "react-dom/client";
import { Provider } from "react-redux";
import { SafetyNet } from "./kit/safety-net.tsx";
import { undone } from "./store/document.ts";
import { newMap, start } from "./store/opening.ts";
import { createStore } from "./store/store.ts";
import { Studio } from "./studio.tsx";

const store = createStore();
store.dispatch(start());
window.addEventListener("popstate", () => store.dispatch(start()));
createRoot(document.getElementById("studio") ?? document.body).render(
  <Provider store={store}>
    <SafetyNet onUndo={() => store.dispatch(undone())} onStartOver={() => store.dispatch(newMap())}>
      <Studio />
    </SafetyNet>
  </Provider>,
);
