import { wordsOf } from "../catalog/names.ts";

const PERSONAL =
  /e ?mail|phone|address|\b(first|last|given|family|middle|maiden|full|sur|fore|nick|user|contact|legal|nice) ?name\b|\b[fl]name\b|\b(vorname|nachname|voornaam|achternaam|apellidos?|cognome|sobrenome|pr[eé]nom|telefono?|t[eé]l[eé]phone|adresse|direcci[oó]n|geburtsdatum)\b|\b(mobile|fax|tel|street|addr|zip|postal|postcode|ssn|passport|iban|birth|birthday|birthdate|birthplace|dob|born|salary|gender|ip|wallet|handle|login)\b|\b(social security|credit card|(card|account|insurance) (number|no)|(tax|national) (id|number|no|code)|drivers? licen[sc]e)\b|^(contact( person)?)$/;

/** Only people have these, so a table that holds one is about people, whatever it is called. */
const OF_A_PERSON =
  /\b(first|last|given|family|maiden|sur|fore) ?name\b|\b([fl]name|vorname|nachname|apellidos?|cognome|pr[eé]nom|ssn|passport|birthday|birthdate|dob|gender|maiden)\b|\bsocial security\b|\bbirth date\b|\bdate of birth\b/;

/** Harmless in a table of airports, and personal in one of people. */
const PERSONAL_AMONG_PEOPLE =
  /\b(name|nom|nombre|nome)$|^(first|last|middle|maiden|given|family|initials?|alias|drivers?|age|sex|race)$|\b(licen[sc]e|lat|lon|lng|latitude|longitude|geo|coordinates?|location|death|deathdate|deceased|ethnicity|religion|marital|income|diagnosis|photo|picture|avatar|image|notes?|bio|biography|about|comments?|remarks|url|website|homepage)\b/;

const PEOPLE =
  /\b(users?|customers?|clients?|employees?|staff|person|people|members?|players?|patients?|students?|contacts?|accounts?|profiles?|persons|guests?|visitors?|passengers?|attendees?|applicants?|candidates?|subscribers?|donors?|volunteers?|teachers?|doctors?|drivers?|leads?|authors?|actors?|persona|personas|personnel|residents?|tenants?|voters?|workers?|mitarbeiter|clientes?|usuarios?|utilisateurs?|kunden?)\b/;

/** Judged by name: a field that can identify a person, or that says something private about one. */
export function looksPersonal(name: string, isAboutPeople = false): boolean {
  const words = wordsOf(name).join(" ");
  if (/ id$/.test(words) && !/(tax|national) id$/.test(words)) return false;
  const namesPerson = /\b(name|nom|nombre|nome)$/.test(words) && PEOPLE.test(words);
  return PERSONAL.test(words) || namesPerson || (isAboutPeople && PERSONAL_AMONG_PEOPLE.test(words));
}

/** Judged by the table's name, and by whether it has fields that only people have. */
export function isAboutPeople(table: string, fields: readonly string[]): boolean {
  const names = fields.map((field) => wordsOf(field).join(" "));
  const hasBothHalves = names.includes("first") && names.includes("last");
  return (
    PEOPLE.test(wordsOf(table).join(" ")) || hasBothHalves || names.some((name) => OF_A_PERSON.test(name))
  );
}
