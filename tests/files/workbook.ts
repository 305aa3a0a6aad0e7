import { strToU8, zipSync } from "fflate";

const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

const BUILT_IN = { moment: 22, date: 14, clock: 21, elapsed: 46 };

/**
 * A small xlsx file. A cell is text, a number, a boolean, null, or `{ days, format }`, whose format is a code or a name
 * in BUILT_IN. `edit` is given the parts by name, to change them before they are packed.
 */
export function workbook(sheets, edit = () => undefined) {
  const formats = [];
  const styleOf = (format = "moment") => formats.indexOf(format) + 1 || formats.push(format);
  const cell = (value, ref) => {
    if (value === null) return "";
    if (typeof value === "string") return `<c r="${ref}" t="inlineStr"><is><t>${value}</t></is></c>`;
    if (typeof value === "boolean") return `<c r="${ref}" t="b"><v>${Number(value)}</v></c>`;
    return value.days
      ? `<c r="${ref}" s="${styleOf(value.format)}"><v>${value.days}</v></c>`
      : `<c r="${ref}"><v>${value}</v></c>`;
  };
  const row = (cells, r) =>
    `<row r="${r + 1}">${cells.map((value, c) => cell(value, `${"ABCDEFGH"[c]}${r + 1}`)).join("")}</row>`;
  const each = (write) => Object.keys(sheets).map(write).join("");
  const files = {
    "xl/workbook.xml": `<workbook ${MAIN} xmlns:r="${LINKS}"><sheets>${each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, i) => `<Relationship Id="r${i}" Type="${LINKS}/worksheet" Target="worksheets/sheet${i}.xml"/>`)}<Relationship Id="s" Type="${LINKS}/styles" Target="styles.xml"/></Relationships>`,
  };
  for (const [i, rows] of Object.values(sheets).entries())
    files[`xl/worksheets/sheet${i}.xml`] =
      `<worksheet ${MAIN}><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`;
  const codes = formats.map((code, i) => `<numFmt numFmtId="${164 + i}" formatCode='${code}'/>`);
  const styles = formats.map((format, i) => `<xf numFmtId="${BUILT_IN[format] ?? 164 + i}"/>`);
  files["xl/styles.xml"] =
    `<styleSheet ${MAIN}><numFmts>${codes.join("")}</numFmts><cellXfs><xf numFmtId="0"/>${styles.join("")}</cellXfs></styleSheet>`;
  edit(files);
  return zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])));
}
