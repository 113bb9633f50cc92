-- What the database of one map has beyond an index. Over a whole collection these tables would be too large.

CREATE TABLE stored_scenery (
  part INTEGER NOT NULL,
  object INTEGER NOT NULL,
  kind INTEGER NOT NULL REFERENCES stored_kinds,
  x INTEGER NOT NULL,
  y INTEGER NOT NULL,
  z INTEGER NOT NULL,
  sprite TEXT NOT NULL,
  blocked INTEGER NOT NULL,
  PRIMARY KEY (part, object)
) WITHOUT ROWID;

CREATE TABLE stored_tiles (
  part INTEGER NOT NULL,
  z INTEGER NOT NULL,
  y INTEGER NOT NULL,
  x INTEGER NOT NULL,
  terrain INTEGER NOT NULL,  -- name
  river INTEGER,  -- name
  road INTEGER,  -- name
  coast INTEGER NOT NULL,
  blocked INTEGER NOT NULL,
  entrance INTEGER NOT NULL,
  PRIMARY KEY (z, y, x)
) WITHOUT ROWID;

CREATE VIEW scenery AS
-- Only in rules of h3mlint: every object that is not in `objects`.
SELECT
  o.part AS map_id,  -- The map, as in `maps`.
  o.object AS object_id,  -- Its place in the file, from 0.
  k.name AS kind,  -- Such as 'Gold Mine', 'Monster Archangel' or 'Border Gate (red)'.
  k.class,  -- Such as 'Mine', 'Monster' or 'Border Gate'.
  k.subclass,  -- Such as 'Gold Mine', 'Archangel' or 'red'; NULL if it has no name.
  k.category,  -- town, hero, monster, artifact, resource, mine, dwelling, scenery or other.
  k.class_id,  -- The game's number for the class.
  k.subclass_id,  -- The game's number for the subclass.
  o.x,  -- The column of its bottom right corner.
  o.y,  -- The row, from the top.
  o.z,  -- 0 on the surface, 1 underground.
  o.sprite,  -- The name of its DEF file.
  o.blocked  -- The number of tiles that it blocks.
FROM stored_scenery o
JOIN stored_kinds k ON k.id = o.kind;

CREATE VIEW tiles AS
-- Only in rules of h3mlint: every tile.
SELECT
  t.part AS map_id,  -- The map, as in `maps`.
  t.x,  -- The column, from the left.
  t.y,  -- The row, from the top.
  t.z,  -- 0 on the surface, 1 underground.
  (SELECT name FROM stored_names WHERE id = t.terrain) AS terrain,  -- Such as 'Grass' or 'Water'.
  (SELECT name FROM stored_names WHERE id = t.river) AS river,  -- NULL without one.
  (SELECT name FROM stored_names WHERE id = t.road) AS road,  -- NULL without one.
  t.coast,  -- 1 if a boat can land here.
  t.blocked,  -- 1 if an object blocks it without having an entrance on it.
  t.entrance  -- 1 if it is the entrance of an object.
FROM stored_tiles t;
