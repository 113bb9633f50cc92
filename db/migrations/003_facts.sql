-- Language, author, families and the players' starts. Their values come when a file is read again.
--
-- A user may have a table with the name of a new view. That table keeps its name: see `upgrade` in
-- lib/h3m/index/detail/store/upgrade.hpp.

ALTER TABLE stored_maps ADD COLUMN language TEXT;
ALTER TABLE stored_maps ADD COLUMN author TEXT;
ALTER TABLE stored_campaigns ADD COLUMN language TEXT;
ALTER TABLE stored_campaigns ADD COLUMN author TEXT;
ALTER TABLE stored_fingerprints ADD COLUMN language TEXT;

-- A row for each part that has been compared with the others. See lib/h3m/index/detail/families/grouping.hpp.
CREATE TABLE stored_families (
  part INTEGER PRIMARY KEY,
  cluster INTEGER NOT NULL,  -- One of its parts.
  family INTEGER NOT NULL,   -- Likewise.
  relative INTEGER,          -- The nearest other part of the family.
  relation TEXT,
  similarity REAL
);
CREATE INDEX stored_families_by_cluster ON stored_families (cluster);

CREATE TABLE stored_starts (
  part INTEGER NOT NULL,
  number INTEGER NOT NULL,
  player INTEGER NOT NULL,  -- name
  x INTEGER NOT NULL,
  y INTEGER NOT NULL,
  z INTEGER NOT NULL,
  open_land INTEGER NOT NULL,
  days_to_wood REAL,
  days_to_ore REAL,
  days_to_town REAL,
  days_to_opponent REAL,
  mines INTEGER NOT NULL,
  towns INTEGER NOT NULL,
  dwellings INTEGER NOT NULL,
  worst_off INTEGER NOT NULL,
  PRIMARY KEY (part, number)
) WITHOUT ROWID;

-- The options of `update` that the index remembers. One that has no row is off.
CREATE TABLE stored_options (name TEXT PRIMARY KEY) WITHOUT ROWID;

-- The full-text index writes larger pieces, and merges them less often.
INSERT INTO stored_words (stored_words, rank) VALUES ('hashsize', 4000000);
INSERT INTO stored_words (stored_words, rank) VALUES ('automerge', 16);

DROP VIEW IF EXISTS maps;
CREATE VIEW maps AS
-- A row for each path of a readable map, those in archives and campaigns too. Copies share their map_id.
SELECT
  p.path,  -- Such as 'a.h3m', 'pack.zip!/a.h3m' or 'saga.h3c!/2'.
  m.part AS map_id,  -- Joins to the other views. It can change when the map is read again.
  m.name,  -- The title.
  coalesce((SELECT text FROM stored_strings WHERE id = m.description), '')
    AS description,  -- As on the scenario screen.
  m.format,  -- RoE, AB, SoD, Chronicles, WoG or HotA.
  m.sub_version,  -- Of the HotA format; else NULL.
  m.needs,  -- The oldest game that can play it: RoE, AB, SoD, Chronicles, WoG, HotA or HD Edition.
  m.needs_reason,  -- Why it needs that game.
  m.size,  -- Tiles along a side.
  m.levels,  -- 2 with an underground, else 1.
  m.water,  -- The percentage of all tiles that are water, rock left out.
  m.difficulty,  -- As the author rates it.
  m.level_limit,  -- The highest level of a hero; NULL for none.
  m.players,  -- Colours in play.
  m.humans,  -- Those that a human can play.
  m.teams,  -- Sides that have a player; without alliances, each player is one.
  m.victory,  -- The kind of condition, such as 'standard' or 'capture town'.
  m.loss,  -- Such as 'standard' or 'time limit'.
  m.templates,  -- Object templates in the file.
  m.objects,  -- All objects, scenery too.
  m.towns,  -- Random ones too.
  m.heroes,  -- Random ones too, but no prisoners or placeholders.
  m.monsters,  -- Random ones too.
  m.timed_events,  -- Those of towns not counted.
  m.rumors,  -- Tavern rumors.
  m.encoding,  -- The code page of the text, such as windows-1251.
  m.encoding_confidence,  -- From 0 to 1.
  m.errors,  -- Findings of that severity.
  m.warnings,  -- Findings of that severity.
  p.file,  -- The path in `files`: for a map of a campaign, the campaign.
  nullif(p.number, 0) AS scenario,  -- Its number in the campaign; NULL outside one.
  (SELECT printf('%016x', hash) FROM stored_contents WHERE id = p.content) AS file_hash,  -- Of the file as stored.
  (SELECT printf('%016x', data_hash) FROM stored_fingerprints WHERE part = p.part)
    AS data_hash,  -- Of the inflated map.
  (SELECT printf('%016x', gameplay_hash) FROM stored_fingerprints WHERE part = p.part)
    AS gameplay_hash,  -- Of what decides play: no text, looks or storage.
  (SELECT printf('%016x', terrain_hash) FROM stored_fingerprints WHERE part = p.part)
    AS terrain_hash,  -- Of terrain, rivers and roads.
  m.language,  -- Of the text, such as en, ru or zh; NULL if that is not sure.
  m.author,  -- Only if the text of the map plainly names one; else NULL.
  CASE m.difficulty WHEN 'Easy' THEN 1 WHEN 'Normal' THEN 2 WHEN 'Hard' THEN 3 WHEN 'Expert' THEN 4
    WHEN 'Impossible' THEN 5 END AS difficulty_rank  -- For sorting: 1 Easy, 2 Normal, 3 Hard, 4 Expert, 5 Impossible.
FROM stored_maps m
JOIN stored_paths p ON p.part = m.part;

DROP VIEW IF EXISTS campaigns;
CREATE VIEW campaigns AS
-- A row for each path of a campaign whose header is readable. Copies share their campaign_id.
SELECT
  p.path,  -- Also the `file` of its maps.
  c.part AS campaign_id,  -- Joins to `scenarios`, `campaign_texts` and `campaign_findings`.
  c.name,  -- The title.
  coalesce((SELECT text FROM stored_strings WHERE id = c.description), '')
    AS description,  -- As on the campaign screen.
  c.format,  -- RoE, AB, SoD, Chronicles or HotA.
  c.maps,  -- The number of scenarios.
  c.encoding,  -- The code page of the header's text.
  c.language,  -- Of the header's text, as in `maps`.
  c.author  -- As in `maps`.
FROM stored_campaigns c
JOIN stored_paths p ON p.part = c.part;

-- The window makes SQLite store this view for a query and index it. Without that, a join on the path, which is
-- computed, would compare every pair of rows.
CREATE VIEW IF NOT EXISTS families AS
-- The family of each path in `maps` and `campaigns`. A map without relatives is a family of its own.
SELECT
  p.path,  -- Joins to `maps` and `campaigns`: USING (path).
  coalesce(f.family, p.part) AS family_id,  -- The same for all members. An update can change it.
  count(*) OVER (PARTITION BY coalesce(f.family, p.part)) AS members,  -- The paths in the family, copies too.
  (SELECT min(path) FROM stored_paths WHERE part = f.relative)
    AS relative,  -- The path of the nearest member that is not a copy of this one; NULL if there is none.
  f.relation,  -- To that member: repacked, redescribed, translation or revision.
  round(f.similarity, 2) AS similarity  -- To that member, from 0 to 1.
FROM stored_paths p
LEFT JOIN stored_families f ON f.part = p.part
WHERE p.error IS NULL;

CREATE VIEW IF NOT EXISTS starts AS
-- Each player's start, as `h3m balance` rates it. In an index it is empty until `h3mindex update --starts`.
SELECT
  s.part AS map_id,  -- The map, as in `maps`.
  (SELECT name FROM stored_names WHERE id = s.player) AS player,  -- The colour, as in `players`.
  s.x,  -- The column of the main town, or else of the first town or hero.
  s.y,  -- The row, from the top.
  s.z,  -- 0 on the surface, 1 underground.
  s.open_land,  -- The land tiles that are open before the first fight.
  s.days_to_wood,  -- Of travel to the nearest sawmill; NULL if there is no way to one.
  s.days_to_ore,  -- Likewise, to an ore pit.
  s.days_to_town,  -- Likewise, to a neutral town.
  s.days_to_opponent,  -- Likewise, to an opponent.
  s.mines,  -- Those that the player owns, or that are nearer to this player than to any other.
  s.towns,  -- Likewise.
  s.dwellings,  -- Likewise.
  s.worst_off  -- 1 for a player who is worst off; 0 for all if the starts are about equal.
FROM stored_starts s;
