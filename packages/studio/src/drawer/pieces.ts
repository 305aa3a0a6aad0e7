import type { DragEvent } from "react";
import type { Piece } from "../store/editing.ts";

const MEDIA_TYPE = "application/x-metamaps-piece";

export function draggable(piece: Piece): { draggable: true; onDragStart(event: DragEvent): void } {
  return {
    draggable: true,
    onDragStart({ dataTransfer }) {
      dataTransfer.setData(MEDIA_TYPE, JSON.stringify(piece));
      dataTransfer.effectAllowed = "copy";
    },
  };
}

export const holdsPiece = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes(MEDIA_TYPE);
export const pieceIn = ({ dataTransfer }: DragEvent): Piece => JSON.parse(dataTransfer.getData(MEDIA_TYPE));
