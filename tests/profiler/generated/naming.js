const ENGLISH =
  `address album article asset batch booking branch brand campaign carrier category channel claim clinic company
  contract course currency department device district document event farm flight genre hotel invoice journal
  language league lesson library licence machine market meeting museum office order parcel payment plan policy
  product project province recipe region report room route school season sensor shipment store supplier survey
  team ticket tour vehicle vendor venue`
    .split(/\s+/)
    .map((noun) => [noun, `${noun.replace(/y$/, "ie").replace(/(ss|ch)$/, "$1e")}s`]);

const pairs = (text) => text.split(/\s+/).map((pair) => pair.split("/"));
const OTHER_LANGUAGES = [
  pairs(`kunde/kunden rechnung/rechnungen produkt/produkte abteilung/abteilungen fach/fächer raum/räume
    lieferant/lieferanten bestellung/bestellungen projekt/projekte kurs/kurse filiale/filialen vertrag/verträge`),
  pairs(`cliente/clientes factura/facturas ciudad/ciudades proveedor/proveedores pedido/pedidos almacén/almacenes
    producto/productos región/regiones categoría/categorías tienda/tiendas curso/cursos pago/pagos`),
  pairs(`prodotto/prodotti ordine/ordini fattura/fatture negozio/negozi corso/corsi reparto/reparti
    fornitore/fornitori regione/regioni pagamento/pagamenti scuola/scuole libro/libri autore/autori`),
];

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const snake = (words) => words.join("_");
const CASES = [
  snake,
  snake,
  snake,
  (words) => words.map(capital).join(""),
  (words) => words.map((word, i) => (i > 0 ? capital(word) : word)).join(""),
  (words) => words.map(capital).join(" "),
  (words) => snake(words).toUpperCase(),
  (words) => words.join(""),
];
const suffix = (mark) => (words) => [...words, mark];
const REFERENCES = [
  ...["id", "id", "id", "id", "key", "no", "code"].map(suffix),
  (words) => ["id", ...words],
  (words) => ["fk", ...words],
  (words) => words,
];

/** One team's way to name things. A name is a list of words until `spell` writes it. */
export function convention(roll) {
  const nouns = roll.chance(0.2) ? roll.pick(OTHER_LANGUAGES) : ENGLISH;
  const first = roll.between(0, nouns.length);
  const [isPlural, isQualified, isTerse] = [roll.chance(0.5), roll.chance(0.5), roll.chance(0.1)];
  const prefixes = roll.pick([[], [], [], [], ["tbl"], ["shop", "shop", "crm"]]);
  const mark = roll.pick(REFERENCES);
  const reference = (words) => mark(isTerse ? words.map((word) => word.slice(0, 5)) : words);
  return {
    spell: roll.pick(CASES),
    reference,
    key: (words) => (isQualified && reference(words).length > words.length ? reference(words) : ["id"]),
    /** The nth thing's words, alone and as its table's name. */
    thing(n, [one, many] = nouns[(first + n) % nouns.length]) {
      const kind = n >= nouns.length ? [ENGLISH[Math.floor(n / nouns.length)][0]] : [];
      const prefix = prefixes.length > 0 ? [roll.pick(prefixes)] : [];
      return { words: [...kind, one], title: [...prefix, ...kind, isPlural ? many : one] };
    },
  };
}
