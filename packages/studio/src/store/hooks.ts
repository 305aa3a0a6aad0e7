import { useDispatch, useSelector } from "react-redux";
import { edit } from "./editing.ts";
import type { Change, Dispatch, State } from "./state.ts";

export const useStudio = useSelector.withTypes<State>();
export const useAct = useDispatch.withTypes<Dispatch>();

export function useEdit(): (change: Change, control?: string) => void {
  const dispatch = useAct();
  return (change, control) => dispatch(edit(change, control));
}
