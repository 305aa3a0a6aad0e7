import type { Vocabulary } from "../connect/parameters.ts";
import { SQL_KINDS } from "../kinds.ts";
import { serviceParameters } from "./client-files.ts";

const KIND = SQL_KINDS.postgres;

/** libpq's parameters and variables, and those that Prisma and the poolers add to a URL. */
export const VOCABULARY: Vocabulary = {
  port: KIND.port,
  honoured: [
    ...["hostaddr", "options", "fallback_application_name", "target_session_attrs", "service", "passfile"],
    ...[
      "channel_binding",
      "require_auth",
      "sslnegotiation",
      "ssl_min_protocol_version",
      "ssl_max_protocol_version",
    ],
  ],
  harmless: [
    ...["keepalives", "keepalives_idle", "keepalives_interval", "keepalives_count", "tcp_user_timeout"],
    ...["client_encoding", "sslcompression", "load_balance_hosts", "max_protocol_version"],
    // These matter only to Kerberos, and a server that asks for it is refused.
    ...["krbsrvname", "gsslib", "gssdelegation"],
    ...[
      "schema",
      "pgbouncer",
      "supa",
      "connection_limit",
      "pool_timeout",
      "statement_cache_size",
      "uselibpqcompat",
    ],
  ],
  limited: {
    requiressl: ["0", "1"],
    sslcertmode: ["allow", "disable"],
    sslsni: ["1"],
    gssencmode: ["prefer", "disable"],
    min_protocol_version: ["3.0"],
    replication: ["false", "off", "no", "0"],
    requirepeer: [],
    sslcrldir: [],
  },
  fromFiles: serviceParameters,
  variables: {
    ...KIND.addressVariables,
    ...KIND.secretVariables,
    passfile: "PGPASSFILE",
    application_name: "PGAPPNAME",
    connect_timeout: "PGCONNECT_TIMEOUT",
    target_session_attrs: "PGTARGETSESSIONATTRS",
    min_protocol_version: "PGMINPROTOCOLVERSION",
    channel_binding: "PGCHANNELBINDING",
    require_auth: "PGREQUIREAUTH",
    requirepeer: "PGREQUIREPEER",
    gssencmode: "PGGSSENCMODE",
    requiressl: "PGREQUIRESSL",
    sslmode: "PGSSLMODE",
    sslnegotiation: "PGSSLNEGOTIATION",
    sslrootcert: "PGSSLROOTCERT",
    sslcert: "PGSSLCERT",
    sslcertmode: "PGSSLCERTMODE",
    sslkey: "PGSSLKEY",
    sslcrl: "PGSSLCRL",
    sslcrldir: "PGSSLCRLDIR",
    sslsni: "PGSSLSNI",
    ssl_min_protocol_version: "PGSSLMINPROTOCOLVERSION",
    ssl_max_protocol_version: "PGSSLMAXPROTOCOLVERSION",
  },
};
