-- id: relic-unguarded
-- family: tournament
-- severity: warning
-- summary: A relic lies on the map without guards of its own or a monster within 3 tiles.
SELECT a.artifact || ' has no guard nearby' AS message, a.object_id
FROM artifacts a
WHERE a.source = 'lying' AND a.rank IN ('relic', 'combination')
  AND a.object_id NOT IN (SELECT object_id FROM armies)
  AND NOT EXISTS (SELECT 1 FROM monsters m WHERE m.z = a.z AND abs(m.x - a.x) <= 3 AND abs(m.y - a.y) <= 3);
