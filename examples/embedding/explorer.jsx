import { MapView } from "@metamaps/viewer/react";
import { useState } from "react";

/** A map within a page, with a list and a caption of the page's own. The class `map` gives it a height. */
export function Explorer({ map, onViewer, onCamera }) {
  const [selected, setSelected] = useState(null);
  const [hovered, setHovered] = useState();
  return (
    <article>
      <select
        aria-label="Row"
        value={selected ?? ""}
        onChange={({ target }) => setSelected(target.value || null)}
      >
        <option value="">None</option>
        {map.nodes.map(({ id, label }) => (
          <option key={id} value={id}>
            {label}
          </option>
        ))}
      </select>
      <MapView
        className="map"
        map={map}
        controls={["zoom", "details"]}
        selected={selected}
        onSelect={(node) => setSelected(node?.id ?? null)}
        onHover={setHovered}
        onCamera={onCamera}
        onViewer={onViewer}
      />
      <output>{hovered?.label}</output>
    </article>
  );
}
