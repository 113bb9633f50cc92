-- Maps that ban a spell and do not hand it out either.
-- EXCEPT takes one list of maps out of another.
-- :spell = Dimension Door
SELECT name, size, players, path
FROM maps
WHERE map_id IN (
  SELECT map_id FROM bans WHERE kind = 'spell' AND name = :spell COLLATE NOCASE
  EXCEPT
  SELECT map_id FROM spells WHERE spell = :spell COLLATE NOCASE
)
ORDER BY name, path;
