/** The names from which the demo's world is made. */

export const REALMS = ["Highlands", "Tidewater", "Underglow"];

export const GUILDS = [
  {
    name: "Code Forge",
    realm: 1,
    skills: ["TypeScript", "Solidity", "Databases"],
    things: ["Compiler", "Ledger", "Gateway", "Index"],
  },
  {
    name: "Sky Scribes",
    realm: 1,
    skills: ["Writing", "Translation"],
    things: ["Codex", "Almanac", "Chronicle", "Glossary"],
  },
  {
    name: "Stone Wardens",
    realm: 1,
    skills: ["Security", "Auditing"],
    things: ["Vault", "Rampart", "Seal", "Watchtower"],
  },
  {
    name: "Cartographers",
    realm: 2,
    skills: ["Mapping", "Statistics"],
    things: ["Atlas", "Compass", "Survey", "Meridian"],
  },
  {
    name: "Bridge Builders",
    realm: 2,
    skills: ["Hosting", "Teaching"],
    things: ["Harbour", "Causeway", "Forum", "Ferry"],
  },
  {
    name: "Pixel Weavers",
    realm: 3,
    skills: ["Illustration", "Animation"],
    things: ["Mural", "Banner", "Mosaic", "Prism"],
  },
  {
    name: "Night Bards",
    realm: 3,
    skills: ["Music", "Storytelling"],
    things: ["Anthem", "Ballad", "Chorus", "Lyre"],
  },
];

export const DEEDS = ["Mend", "Chart", "Raise", "Guard", "Recover", "Polish", "Unlock", "Renew"];
export const TRAITS = [
  "amber",
  "brisk",
  "cosmic",
  "dusky",
  "fern",
  "gilded",
  "hazy",
  "ivory",
  "jade",
  "lunar",
  "misty",
  "neon",
  "polar",
  "quiet",
  "rusty",
  "solar",
];
export const CREATURES = [
  "axolotl",
  "badger",
  "crane",
  "dingo",
  "gecko",
  "heron",
  "ibex",
  "koi",
  "lynx",
  "moth",
  "newt",
  "otter",
  "puffin",
  "quokka",
  "tapir",
  "yak",
];
export const MATERIALS = ["Copper", "Crystal", "Ember", "Moon", "Obsidian", "Silver"];
export const GEAR = ["Lantern", "Quill", "Amulet", "Hammer", "Cloak", "Spyglass"];
export const ROLES = ["builder", "builder", "builder", "artisan", "artisan", "scout", "patron"];
