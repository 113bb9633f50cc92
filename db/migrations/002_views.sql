-- The public interface. `h3mindex schema` and docs/schema.md are made from the comments inside each view: the line
-- before SELECT describes the view, and the comment after each column describes that column.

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
    AS terrain_hash  -- Of terrain, rivers and roads.
FROM stored_maps m
JOIN stored_paths p ON p.part = m.part;

CREATE VIEW files AS
-- A row for each map or campaign file, readable or not, on the disk or in an archive.
SELECT
  d.path || e.inner_path AS path,  -- As it was given to `update`.
  d.location || e.inner_path AS location,  -- The same, absolute.
  coalesce(c.size, iif(e.inner_path = '', d.size, NULL)) AS size,  -- In bytes, as stored.
  datetime(d.modified / 1000000000, 'unixepoch') AS modified,  -- In UTC. A member of an archive has the archive's.
  iif(c.id IS NULL, NULL, printf('%016x', c.hash)) AS hash,  -- Of the file as stored.
  coalesce(e.error, (
    SELECT iif(number > 0, 'map ' || number || ': ', '') || error
    FROM stored_parts WHERE content = c.id AND error IS NOT NULL ORDER BY number
  )) AS error  -- Why it cannot be read to the end; else NULL.
FROM stored_entries e
JOIN stored_disk_files d ON d.id = e.disk_file
LEFT JOIN stored_contents c ON c.id = e.content;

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
  c.encoding  -- The code page of the header's text.
FROM stored_campaigns c
JOIN stored_paths p ON p.part = c.part;

CREATE VIEW scenarios AS
-- The maps of each campaign.
SELECT
  s.part AS campaign_id,  -- The campaign, as in `campaigns`.
  s.number AS scenario,  -- From 1, as in the path of the map.
  iif(p.error IS NULL, p.id, NULL) AS map_id,  -- The map, as in `maps`; NULL if it is unreadable.
  s.region,  -- Its region on the campaign's map, from 1.
  s.file_name,  -- The name of the file that it was made from.
  s.difficulty,  -- That it is played on.
  (SELECT text FROM stored_strings WHERE id = s.description) AS description,  -- Of the region.
  p.error  -- Why the map is unreadable; else NULL.
FROM stored_scenarios s
JOIN stored_parts header ON header.id = s.part
JOIN stored_parts p ON p.content = header.content AND p.number = s.number;

CREATE VIEW players AS
-- The colours in play.
SELECT
  p.part AS map_id,  -- The map, as in `maps`.
  (SELECT name FROM stored_names WHERE id = p.player)
    AS player,  -- Red, Blue, Tan, Green, Orange, Purple, Teal or Pink.
  p.human,  -- 1 if a human can play it.
  p.computer,  -- 1 if the computer can play it.
  p.team,  -- From 1. Allies have the same; on a map without teams, each player has its own.
  (SELECT name FROM stored_names WHERE id = p.behaviour) AS behaviour,  -- Of the computer.
  (SELECT name FROM stored_names WHERE id = p.factions) AS factions,  -- To choose from, such as 'Castle, Tower'.
  p.main_town AS main_town_id,  -- The object_id of its main town, or NULL.
  p.towns,  -- Owned at the start.
  p.heroes  -- Placed on the map; a generated hero is not counted.
FROM stored_players p;

CREATE VIEW terrain AS
-- How much there is of each terrain on each level.
SELECT
  t.part AS map_id,  -- The map, as in `maps`.
  t.z,  -- 0 on the surface, 1 underground.
  n.name AS terrain,  -- Such as 'Grass' or 'Water'.
  t.tiles,  -- Their number.
  t.share  -- The percentage of the level.
FROM stored_terrain t
JOIN stored_names n ON n.id = t.terrain;

CREATE VIEW bans AS
-- What the game never draws at random. The author can still place it.
SELECT
  b.part AS map_id,  -- The map, as in `maps`.
  (SELECT name FROM stored_names WHERE id = b.kind)
    AS kind,  -- artifact, spell, skill or hero. A hero who is on the map does not count as banned.
  n.name  -- Such as 'Dimension Door'.
FROM stored_bans b
JOIN stored_names n ON n.id = b.item;

CREATE VIEW object_counts AS
-- How many objects there are of each kind, scenery too. Faster than counting `objects`.
SELECT
  c.part AS map_id,  -- The map, as in `maps`.
  k.name AS kind,  -- Such as 'Gold Mine', 'Monster Archangel' or 'Border Gate (red)'.
  k.class,  -- Such as 'Mine', 'Monster' or 'Border Gate'.
  k.subclass,  -- Such as 'Gold Mine', 'Archangel' or 'red'; NULL if it has no name.
  k.category,  -- town, hero, monster, artifact, resource, mine, dwelling, scenery or other.
  k.class_id,  -- The game's number for the class.
  k.subclass_id,  -- The game's number for the subclass.
  c.count  -- At least 1.
FROM stored_object_counts c
JOIN stored_kinds k ON k.id = c.kind;

CREATE VIEW objects AS
-- Every object that has an entrance or settings of its own.
SELECT
  o.part AS map_id,  -- The map, as in `maps`.
  o.object AS object_id,  -- Its place in the file, from 0.
  k.name AS kind,  -- Such as 'Gold Mine', 'Monster Archangel' or 'Border Gate (red)'.
  k.class,  -- Such as 'Mine', 'Monster' or 'Border Gate'.
  k.subclass,  -- Such as 'Gold Mine', 'Archangel' or 'red'; NULL if it has no name.
  k.category,  -- town, hero, monster, artifact, resource, mine, dwelling, scenery or other.
  k.class_id,  -- The game's number for the class.
  k.subclass_id,  -- The game's number for the subclass.
  o.x,  -- The column of its entrance, from the left, as the editor shows it.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  (SELECT name FROM stored_names WHERE id = o.owner) AS owner,  -- A colour; NULL if neutral.
  o.reachable  -- 0 if no player can ever visit it, else 1; NULL if that cannot be told.
FROM stored_objects o
JOIN stored_kinds k ON k.id = o.kind;

CREATE VIEW towns AS
-- Towns, random ones too.
SELECT
  t.part AS map_id,  -- The map, as in `maps`.
  t.object AS object_id,  -- The object, as in `objects`.
  (SELECT text FROM stored_strings WHERE id = t.name) AS name,  -- NULL if the game picks one.
  (SELECT name FROM stored_names WHERE id = t.faction) AS faction,  -- NULL for a random town.
  (SELECT name FROM stored_names WHERE id = o.owner) AS owner,  -- A colour; NULL if neutral.
  t.fort,  -- 1 if it starts with a fort.
  t.custom_buildings,  -- 1 if the author chose its buildings.
  t.events,  -- The number of its timed events.
  o.x,  -- The column of its gate.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.reachable  -- As in `objects`.
FROM stored_towns t
LEFT JOIN stored_objects o ON o.part = t.part AND o.object = t.object;

CREATE VIEW heroes AS
-- Heroes on the map, in prisons and as placeholders.
SELECT
  h.part AS map_id,  -- The map, as in `maps`.
  h.object AS object_id,  -- The object, as in `objects`.
  (SELECT name FROM stored_names WHERE id = h.status) AS status,  -- placed, prisoner or placeholder.
  (SELECT name FROM stored_names WHERE id = h.hero) AS hero,  -- Which of the game's heroes; NULL for a random one.
  coalesce((SELECT text FROM stored_strings WHERE id = h.name), (SELECT name FROM stored_names WHERE id = h.hero))
    AS name,  -- As players see it.
  (SELECT name FROM stored_names WHERE id = h.class) AS class,  -- Such as 'Knight'.
  (SELECT name FROM stored_names WHERE id = o.owner) AS owner,  -- A colour; NULL if neutral.
  h.experience,  -- NULL unless the author set it.
  h.patrol_radius,  -- NULL for no patrol.
  h.town AS town_id,  -- The object_id of the town that the hero starts in, or NULL.
  o.x,  -- The column of the hero.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.reachable  -- As in `objects`.
FROM stored_heroes h
LEFT JOIN stored_objects o ON o.part = h.part AND o.object = h.object;

CREATE VIEW monsters AS
-- Wandering monsters, random ones too.
SELECT
  m.part AS map_id,  -- The map, as in `maps`.
  m.object AS object_id,  -- The object, as in `objects`.
  (SELECT name FROM stored_names WHERE id = m.creature) AS creature,  -- NULL for a random one.
  m.level,  -- From 1; NULL if it is not fixed.
  m.count,  -- NULL for a random number.
  (SELECT name FROM stored_names WHERE id = m.disposition) AS disposition,  -- From compliant to savage.
  m.never_flees,  -- 1 or 0.
  m.never_grows,  -- 1 or 0.
  o.x,  -- The column of the monster.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.reachable  -- As in `objects`.
FROM stored_monsters m
LEFT JOIN stored_objects o ON o.part = m.part AND o.object = m.object;

CREATE VIEW armies AS
-- The troops that the author gave to heroes, towns, garrisons and guards: a row for each stack.
SELECT
  a.part AS map_id,  -- The map, as in `maps`.
  a.object AS object_id,  -- The object, as in `objects`.
  (SELECT name FROM stored_names WHERE id = a.creature) AS creature,  -- Such as 'Archangel'.
  a.count,  -- Of creatures.
  (SELECT name FROM stored_names WHERE id = o.owner) AS owner,  -- A colour; NULL if neutral.
  o.x,  -- The column of the object.
  o.y,  -- The row, from the top.
  o.z  -- 0 on the surface, 1 underground.
FROM stored_armies a
LEFT JOIN stored_objects o ON o.part = a.part AND o.object = a.object;

CREATE VIEW artifacts AS
-- Each artifact that the author put somewhere. Random artifacts are in `objects`.
SELECT
  a.part AS map_id,  -- The map, as in `maps`.
  n.name AS artifact,  -- Such as 'Angel Wings'.
  (SELECT name FROM stored_names WHERE id = a.rank) AS rank,  -- special, treasure, minor, major, relic or combination.
  (SELECT name FROM stored_names WHERE id = a.source)
    AS source,  -- lying, hero, tavern hero, monster, box, event, seer, site or script.
  (SELECT name FROM stored_names WHERE id = a.spell) AS spell,  -- Of a spell scroll.
  (SELECT name FROM stored_names WHERE id = a.hero) AS hero,  -- Who carries it.
  a.object AS object_id,  -- Its holder; NULL for a tavern hero or a script.
  o.x,  -- The column of the holder.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.reachable  -- As in `objects`.
FROM stored_artifacts a
JOIN stored_names n ON n.id = a.artifact
LEFT JOIN stored_objects o ON o.part = a.part AND o.object = a.object;

CREATE VIEW spells AS
-- Each spell that the author put somewhere. Spells drawn at random, and those of tomes, are not listed.
SELECT
  s.part AS map_id,  -- The map, as in `maps`.
  n.name AS spell,  -- Such as 'Dimension Door'.
  s.level,  -- From 1 to 5.
  (SELECT name FROM stored_names WHERE id = s.source)
    AS source,  -- scroll, shrine, scholar, pyramid, town, hero, tavern hero, box, event, seer or script.
  (SELECT name FROM stored_names WHERE id = s.hero) AS hero,  -- Who knows it or carries the scroll.
  s.object AS object_id,  -- Its holder; NULL for a tavern hero or a script.
  o.x,  -- The column of the holder.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.reachable  -- As in `objects`.
FROM stored_spells s
JOIN stored_names n ON n.id = s.spell
LEFT JOIN stored_objects o ON o.part = s.part AND o.object = s.object;

CREATE VIEW quests AS
-- The quests of seers, quest guards and quest gates.
SELECT
  q.part AS map_id,  -- The map, as in `maps`.
  q.number AS quest_id,  -- From 1 in each map.
  q.object AS object_id,  -- The object, as in `objects`.
  (SELECT name FROM stored_kinds WHERE id = o.kind) AS giver,  -- The kind of object.
  (SELECT name FROM stored_names WHERE id = q.kind) AS kind,  -- Such as 'artifacts' or 'defeat monster'.
  q.demand,  -- In words: 'bring Spyglass'.
  q.reward,  -- In words: '5,000 Gold'. NULL for a guard or a gate.
  q.last_day,  -- On which it can be done; NULL without a deadline.
  q.repeatable,  -- 1 or 0.
  o.x,  -- The column of the giver.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.reachable  -- As in `objects`.
FROM stored_quests q
LEFT JOIN stored_objects o ON o.part = q.part AND o.object = q.object;

CREATE VIEW demands AS
-- What quests ask a hero to bring or to have: a row for each thing.
SELECT
  d.part AS map_id,  -- The map, as in `maps`.
  d.quest AS quest_id,  -- The quest, as in `quests`.
  (SELECT name FROM stored_names WHERE id = d.kind) AS kind,  -- artifact, creatures, resource, primary skill or level.
  (SELECT name FROM stored_names WHERE id = d.item) AS item,  -- Such as 'Spyglass' or 'Gold'; NULL for a level.
  d.amount  -- 1 for an artifact.
FROM stored_demands d;

CREATE VIEW rewards AS
-- What seers, Pandora's boxes, events on the map and monsters give: a row for each thing.
SELECT
  r.part AS map_id,  -- The map, as in `maps`.
  r.object AS object_id,  -- The object, as in `objects`.
  (SELECT name FROM stored_names WHERE id = r.source) AS source,  -- seer, box, event or monster.
  r.quest AS quest_id,  -- The seer's quest, as in `quests`.
  (SELECT name FROM stored_names WHERE id = r.kind)
    AS kind,  -- Such as 'experience', 'resource', 'secondary skill', 'artifact', 'spell' or 'creatures'.
  (SELECT name FROM stored_names WHERE id = r.item)
    AS item,  -- Such as 'Gold' or 'Wisdom'; NULL where the kind says all.
  r.amount,  -- Negative takes away. 1 for an artifact or spell; 1 to 3 for a secondary skill.
  o.x,  -- The column of the giver.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.reachable  -- As in `objects`.
FROM stored_rewards r
LEFT JOIN stored_objects o ON o.part = r.part AND o.object = r.object;

CREATE VIEW events AS
-- Timed events of the map and of towns, and events on the map.
SELECT
  e.part AS map_id,  -- The map, as in `maps`.
  (SELECT name FROM stored_names WHERE id = e.kind) AS kind,  -- timed, town or map.
  e.object AS object_id,  -- The town, or the event on the map.
  (SELECT text FROM stored_strings WHERE id = e.name) AS name,  -- Seen only in the editor.
  (SELECT text FROM stored_strings WHERE id = e.message) AS message,  -- NULL without one.
  (SELECT name FROM stored_names WHERE id = e.players)
    AS players,  -- The colours in play that get it, such as 'Red, Blue'.
  e.for_humans,  -- 1 or 0.
  e.for_computers,  -- 1 or 0.
  e.first_day,  -- From 1; NULL for an event on the map.
  e.repeat_days,  -- NULL if it is not repeated.
  e.wood,  -- Given, or taken if negative.
  e.mercury,  -- Likewise.
  e.ore,  -- Likewise.
  e.sulfur,  -- Likewise.
  e.crystal,  -- Likewise.
  e.gems,  -- Likewise.
  e.gold,  -- Likewise.
  o.x,  -- The column of the object.
  o.y,  -- The row, from the top.
  o.z  -- 0 on the surface, 1 underground.
FROM stored_events e
LEFT JOIN stored_objects o ON o.part = e.part AND o.object = e.object;

CREATE VIEW texts AS
-- All text of the maps that is not empty. To find words, `h3mindex search` is much faster than LIKE.
SELECT
  t.part AS map_id,  -- The map, as in `maps`.
  coalesce(
    (SELECT name FROM stored_names WHERE id = t.place) || coalesce(' ' || t.place_number, ''),
    (SELECT name FROM stored_kinds WHERE id = o.kind)
  ) AS place,  -- Such as 'header', 'rumor 2', 'timed event 5' or 'Sign'.
  (SELECT name FROM stored_names WHERE id = t.field) AS field,  -- Such as 'name', 'message' or 'proposal'.
  (SELECT name FROM stored_names WHERE id = t.kind)
    AS kind,  -- prose (players read it), label (only the editor shows it) or code (ERM).
  (SELECT text FROM stored_strings WHERE id = t.string) AS text,  -- In UTF-8.
  t.object AS object_id,  -- The object that holds it, or NULL.
  o.x,  -- The column of that object.
  o.y,  -- The row, from the top.
  o.z  -- 0 on the surface, 1 underground.
FROM stored_texts t
JOIN stored_maps m ON m.part = t.part
LEFT JOIN stored_objects o ON o.part = t.part AND o.object = t.object;

CREATE VIEW campaign_texts AS
-- The text in the headers of campaigns.
SELECT
  t.part AS campaign_id,  -- The campaign, as in `campaigns`.
  (SELECT name FROM stored_names WHERE id = t.place) || coalesce(' ' || t.place_number, '')
    AS place,  -- 'header', or such as 'region 2'.
  (SELECT name FROM stored_names WHERE id = t.field) AS field,  -- Such as 'name', 'message' or 'proposal'.
  (SELECT name FROM stored_names WHERE id = t.kind)
    AS kind,  -- prose (players read it), label (only the editor shows it) or code (ERM).
  (SELECT text FROM stored_strings WHERE id = t.string) AS text  -- In UTF-8.
FROM stored_texts t
JOIN stored_campaigns c ON c.part = t.part;

CREATE VIEW findings AS
-- What the built-in rules of h3mlint find in each map, for the engine that its format stands for.
SELECT
  f.part AS map_id,  -- The map, as in `maps`.
  n.name AS rule,  -- Its id, such as 'key-tent-missing'.
  (SELECT name FROM stored_names WHERE id = f.severity) AS severity,  -- error or warning; note too after `update --min-severity note`.
  f.message,  -- What is wrong.
  f.x,  -- The column, if the finding has a position.
  f.y,  -- The row, from the top.
  f.z  -- 0 on the surface, 1 underground.
FROM stored_findings f
JOIN stored_names n ON n.id = f.rule
JOIN stored_maps m ON m.part = f.part;

CREATE VIEW campaign_findings AS
-- What the rules find in the headers of campaigns.
SELECT
  f.part AS campaign_id,  -- The campaign, as in `campaigns`.
  n.name AS rule,  -- Its id, such as 'key-tent-missing'.
  (SELECT name FROM stored_names WHERE id = f.severity) AS severity,  -- error, warning or note.
  f.message  -- What is wrong.
FROM stored_findings f
JOIN stored_names n ON n.id = f.rule
JOIN stored_campaigns c ON c.part = f.part;
