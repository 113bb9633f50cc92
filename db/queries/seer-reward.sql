-- Two-player allied maps without water where a seer gives an artifact and nothing is broken.
-- Each condition is a line. Drop those that you do not need.
-- :artifact = Angel Wings
SELECT path, name, a.x, a.y, a.z, q.demand
FROM artifacts a
JOIN maps m USING (map_id)
JOIN quests q USING (map_id, object_id)
WHERE a.artifact = :artifact COLLATE NOCASE AND a.source = 'seer' AND q.reward = a.artifact
  AND EXISTS (SELECT 1 FROM players p WHERE p.map_id = m.map_id AND human GROUP BY team HAVING count(*) = 2)
  AND water = 0
  AND errors = 0
ORDER BY path, a.z, a.y, a.x;
