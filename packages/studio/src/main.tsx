import "./no-eval.ts";
import { createRoot } from "react-dom/client";
import { Provider } from "react-redux";
import { start } from "./store/opening.ts";
import { createStore } from "./store/store.ts";
import { Studio } from "./studio.tsx";

const store = createStore();
store.dispatch(start());
window.addEventListener("popstate", () => store.dispatch(start()));
createRoot(document.getElementById("studio") ?? document.body).render(
  <Provider store={store}>
    <Studio />
  </Provider>,
);
