-- The tables behind the views. They are not an interface: a later migration may change any of them.
--
-- A file on the disk has entries: itself, or the members of an archive. An entry points to a content, which all
-- copies share. A content has parts: one map, or a campaign's header (number 0) and its maps (from 1).

CREATE TABLE stored_disk_files (
  id INTEGER PRIMARY KEY,
  location TEXT NOT NULL UNIQUE,  -- Absolute, so that it means the same in every working folder.
  path TEXT NOT NULL,             -- As the user spelt it.
  size INTEGER NOT NULL,
  modified INTEGER NOT NULL,      -- Nanoseconds since 1970.
  recipe INTEGER                  -- A hash of the rules and settings it was read with; NULL until it is read whole.
);
CREATE INDEX stored_disk_files_by_path ON stored_disk_files (path);

CREATE TABLE stored_entries (
  disk_file INTEGER NOT NULL REFERENCES stored_disk_files,
  number INTEGER NOT NULL,
  inner_path TEXT NOT NULL,  -- Empty, or from "!/" on.
  content INTEGER REFERENCES stored_contents,
  error TEXT,                -- Why there is no content.
  PRIMARY KEY (disk_file, number)
) WITHOUT ROWID;
CREATE INDEX stored_entries_by_content ON stored_entries (content, inner_path);

CREATE TABLE stored_contents (
  id INTEGER PRIMARY KEY,
  hash INTEGER NOT NULL,
  size INTEGER NOT NULL,
  recipe INTEGER NOT NULL
);

CREATE TABLE stored_parts (
  id INTEGER PRIMARY KEY,
  content INTEGER NOT NULL REFERENCES stored_contents,
  number INTEGER NOT NULL,
  error TEXT
);
CREATE INDEX stored_parts_by_content ON stored_parts (content, number);

-- Words that many rows share. Below, a column marked "name" holds one of these ids.
CREATE TABLE stored_names (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE
);
CREATE INDEX stored_names_in_any_case ON stored_names (name COLLATE NOCASE);

CREATE TABLE stored_kinds (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  class TEXT NOT NULL,
  subclass TEXT,
  category TEXT NOT NULL,
  class_id INTEGER NOT NULL,
  subclass_id INTEGER NOT NULL
);
CREATE INDEX stored_kinds_by_name ON stored_kinds (name);
CREATE INDEX stored_kinds_in_any_case ON stored_kinds (name COLLATE NOCASE);

-- Each distinct text of a part. Below, a column marked "string" holds one of these ids.
CREATE TABLE stored_strings (
  id INTEGER PRIMARY KEY,
  part INTEGER NOT NULL,
  text TEXT NOT NULL
);
CREATE INDEX stored_strings_by_part ON stored_strings (part);

-- The words of stored_strings, under the same ids, as `searchable` in lib/h3m/index/detail/search_text.hpp gives them.
CREATE VIRTUAL TABLE stored_words USING fts5 (text, content = '', tokenize = 'unicode61 remove_diacritics 2');
INSERT INTO stored_words (stored_words, rank) VALUES ('automerge', 8);

CREATE TABLE stored_maps (
  part INTEGER PRIMARY KEY,
  format TEXT NOT NULL,
  sub_version INTEGER,
  size INTEGER NOT NULL,
  levels INTEGER NOT NULL,
  name TEXT NOT NULL,
  description INTEGER,  -- string
  difficulty TEXT NOT NULL,
  level_limit INTEGER,
  players INTEGER NOT NULL,
  humans INTEGER NOT NULL,
  teams INTEGER NOT NULL,
  victory TEXT NOT NULL,
  loss TEXT NOT NULL,
  templates INTEGER NOT NULL,
  objects INTEGER NOT NULL,
  towns INTEGER NOT NULL,
  heroes INTEGER NOT NULL,
  monsters INTEGER NOT NULL,
  timed_events INTEGER NOT NULL,
  rumors INTEGER NOT NULL,
  encoding TEXT NOT NULL,
  encoding_confidence REAL NOT NULL,
  needs TEXT NOT NULL,
  needs_reason TEXT NOT NULL,
  water REAL NOT NULL,
  errors INTEGER NOT NULL,
  warnings INTEGER NOT NULL
);

CREATE TABLE stored_campaigns (
  part INTEGER PRIMARY KEY,
  format TEXT NOT NULL,
  name TEXT NOT NULL,
  description INTEGER,  -- string
  maps INTEGER NOT NULL,
  encoding TEXT NOT NULL
);

CREATE TABLE stored_scenarios (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  region INTEGER NOT NULL,
  file_name TEXT NOT NULL,
  difficulty TEXT NOT NULL,
  description INTEGER,  -- string
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_players (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  player INTEGER NOT NULL,  -- name
  human INTEGER NOT NULL,
  computer INTEGER NOT NULL,
  team INTEGER NOT NULL,
  behaviour INTEGER NOT NULL,  -- name
  factions INTEGER,  -- name
  main_town INTEGER,
  towns INTEGER NOT NULL,
  heroes INTEGER NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_terrain (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  z INTEGER NOT NULL,
  terrain INTEGER NOT NULL,  -- name
  tiles INTEGER NOT NULL,
  share REAL NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_bans (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  kind INTEGER NOT NULL,  -- name
  item INTEGER NOT NULL,  -- name
  PRIMARY KEY (part, number)
) WITHOUT ROWID;
CREATE INDEX stored_bans_by_name ON stored_bans (item, kind);

CREATE TABLE stored_object_counts (
  part INTEGER NOT NULL,
  kind INTEGER NOT NULL REFERENCES stored_kinds,
  count INTEGER NOT NULL,
  PRIMARY KEY (part, kind)
) WITHOUT ROWID;
CREATE INDEX stored_object_counts_by_kind ON stored_object_counts (kind, part, count);

CREATE TABLE stored_objects (
  part INTEGER NOT NULL,
  object INTEGER NOT NULL,
  kind INTEGER NOT NULL REFERENCES stored_kinds,
  x INTEGER NOT NULL,
  y INTEGER NOT NULL,
  z INTEGER NOT NULL,
  owner INTEGER,  -- name
  reachable INTEGER,
  PRIMARY KEY (part, object)
) WITHOUT ROWID;

CREATE TABLE stored_towns (
  part INTEGER NOT NULL,
  object INTEGER NOT NULL,
  name INTEGER,  -- string
  faction INTEGER,  -- name
  fort INTEGER NOT NULL,
  custom_buildings INTEGER NOT NULL,
  events INTEGER NOT NULL,
  PRIMARY KEY (part, object)
) WITHOUT ROWID;

CREATE TABLE stored_heroes (
  part INTEGER NOT NULL,
  object INTEGER NOT NULL,
  status INTEGER NOT NULL,  -- name
  hero INTEGER,  -- name
  name INTEGER,  -- string
  class INTEGER,  -- name
  experience INTEGER,
  patrol_radius INTEGER,
  town INTEGER,
  PRIMARY KEY (part, object)
) WITHOUT ROWID;

CREATE TABLE stored_monsters (
  part INTEGER NOT NULL,
  object INTEGER NOT NULL,
  creature INTEGER,  -- name
  level INTEGER,
  count INTEGER,
  disposition INTEGER NOT NULL,  -- name
  never_flees INTEGER NOT NULL,
  never_grows INTEGER NOT NULL,
  PRIMARY KEY (part, object)
) WITHOUT ROWID;

CREATE TABLE stored_armies (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  object INTEGER NOT NULL,
  creature INTEGER NOT NULL,  -- name
  count INTEGER NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_artifacts (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  object INTEGER,
  artifact INTEGER NOT NULL,  -- name
  rank INTEGER,  -- name
  source INTEGER NOT NULL,  -- name
  spell INTEGER,  -- name
  hero INTEGER,  -- name
  PRIMARY KEY (part, number)
) WITHOUT ROWID;
CREATE INDEX stored_artifacts_by_name ON stored_artifacts (artifact, part, source);

CREATE TABLE stored_spells (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  object INTEGER,
  spell INTEGER NOT NULL,  -- name
  level INTEGER,
  source INTEGER NOT NULL,  -- name
  hero INTEGER,  -- name
  PRIMARY KEY (part, number)
) WITHOUT ROWID;
CREATE INDEX stored_spells_by_name ON stored_spells (spell);

CREATE TABLE stored_quests (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  object INTEGER NOT NULL,
  kind INTEGER NOT NULL,  -- name
  demand TEXT NOT NULL,
  reward TEXT,
  last_day INTEGER,
  repeatable INTEGER NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_demands (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  quest INTEGER NOT NULL,
  kind INTEGER NOT NULL,  -- name
  item INTEGER,  -- name
  amount INTEGER NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_rewards (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  object INTEGER NOT NULL,
  source INTEGER NOT NULL,  -- name
  quest INTEGER,
  kind INTEGER NOT NULL,  -- name
  item INTEGER,  -- name
  amount INTEGER NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_events (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  kind INTEGER NOT NULL,  -- name
  object INTEGER,
  name INTEGER,  -- string
  message INTEGER,  -- string
  players INTEGER,  -- name
  for_humans INTEGER NOT NULL,
  for_computers INTEGER NOT NULL,
  first_day INTEGER,
  repeat_days INTEGER,
  wood INTEGER NOT NULL,
  mercury INTEGER NOT NULL,
  ore INTEGER NOT NULL,
  sulfur INTEGER NOT NULL,
  crystal INTEGER NOT NULL,
  gems INTEGER NOT NULL,
  gold INTEGER NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_texts (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  object INTEGER,
  place INTEGER,  -- name; NULL for the object itself
  place_number INTEGER,
  field INTEGER NOT NULL,  -- name
  kind INTEGER NOT NULL,  -- name
  string INTEGER NOT NULL,  -- string
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

CREATE TABLE stored_findings (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  rule INTEGER NOT NULL,  -- name
  severity INTEGER NOT NULL,  -- name
  x INTEGER,
  y INTEGER,
  z INTEGER,
  message TEXT NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;
CREATE INDEX stored_findings_by_rule ON stored_findings (rule, severity);

-- See lib/h3m/index/detail/fingerprint.hpp.
CREATE TABLE stored_fingerprints (
  part INTEGER PRIMARY KEY,
  data_hash INTEGER,
  gameplay_hash INTEGER NOT NULL,
  terrain_hash INTEGER,
  text_hash INTEGER NOT NULL,
  objects INTEGER NOT NULL,
  words INTEGER NOT NULL,
  english_words INTEGER NOT NULL,
  encoding TEXT NOT NULL,
  layout BLOB NOT NULL,
  features BLOB NOT NULL,
  wording BLOB NOT NULL
);

-- Each part under each of its paths.
CREATE VIEW stored_paths AS
SELECT
  p.id AS part,
  d.path || e.inner_path || iif(p.number > 0, '!/' || p.number, '') AS path,
  d.path || e.inner_path AS file,
  p.content,
  p.number,
  p.error
FROM stored_parts p
JOIN stored_entries e ON e.content = p.content
JOIN stored_disk_files d ON d.id = e.disk_file;
